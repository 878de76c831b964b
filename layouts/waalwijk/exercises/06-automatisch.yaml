format: 1
title: Seinen op automatisch
layout: waalwijk
rules: [II-16, II-17]
briefing: >-
  De treinen 801 en 51001 rijden kort na elkaar over spoor 1 door naar het oosten. Laat de seinen 4 en 14
  dat automatisch afhandelen.


  Daarna komt stoptrein 6601, die op spoor 2 eindigt. Als hij binnen is, mag geen sein meer op automatisch
  staan.
timetable:
  trains:
    - {number: 801, from: A4, at: 8:01:30, to: A16, length: 270 m}
    - {number: 51001, from: A4, at: 8:03:30, to: A16, length: 320 m, speed: 80 km/h}
    - {number: 6601, from: A4, at: 8:07:30, platform: 2, depart: 8:25, to: A2, length: 55 m}
goals:
  - text: De seinen 4 en 14 staan op automatisch.
    reach: {beginknop 4: up, beginknop 14: up, seinlampje 4: yellow, seinlampje 14: yellow}
    weight: 2
    hint: Sleep de witte stip van de beginknop omhoog en druk de eindknop. Doe dat voor beide seinen.
  - text: De treinen 801 en 51001 zijn doorgereden.
    reach: {trein 801: gone, trein 51001: in A16T}
    hint: U hoeft niets te doen. Kijk wat de lampjes in de beginknoppen achter een trein doen.
  - text: Trein 6601 komt aan op spoor 2.
    name: binnen
    reach: {trein 6601: at platform 2}
    weight: 2
    required: yes
    hint: >-
      Een automatisch sein stuurt elke trein dezelfde kant op. Neem het terug voordat trein 6601 zich
      aankondigt.
  - text: Geen sein staat nog op automatisch.
    after: binnen
    at the end: {beginknop 4: middle, beginknop 14: middle}
    hint: Draai de witte stip terug naar het midden.
steps:
  - set: {beginknop 4: up}
    say: >-
      De witte stip omhoog, dan de eindknop. Automatisch kan alleen met de wissels in de normale stand. De
      spoorbezetting wordt gewoon gecontroleerd.
  - press: eindknop 14
  - {within: 20 s, expect: {seinlampje 4: yellow}}
  - set: {beginknop 14: up}
  - press: eindknop A16
  - {within: 20 s, expect: {seinlampje 14: yellow}}
  - within: 8 min
    expect: {trein 801: gone}
    say: >-
      Achter een trein dooft de beginknop nu niet: hij wordt rood, en weer geel zodra het spoor vrij is. De
      wissels blijven al die tijd vast.
  - within: 8 min
    expect: {trein 51001: gone}
    say: >-
      Het toestel leest geen dienstregeling. Wat er na deze goederentrein komt, moet u zelf in de gaten
      houden.
  - set: {beginknop 4: middle}
    say: >-
      Dit is het moment: de laatste doorgaande trein is weg en de naderingsafstand is nog onbezet. De
      wissels komen direct vrij. Wacht u tot trein 6601 nadert, dan valt het sein voor zijn neus terug en
      kost het twee minuten.
  - set: {beginknop 14: middle}
    say: Achter sein 14 loopt de tijd wel, maar daar heeft niemand last van.
  - press: beginknop 4
  - press: eindknop 12
  - {within: 20 s, expect: {seinlampje 4: yellow}}
  - {within: 8 min, expect: {trein 6601: at platform 2}}
