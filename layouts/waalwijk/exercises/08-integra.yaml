format: 1
title: Het Integra-toestel
layout: waalwijk
panel: integra
rules: [II-12, II-16, II-17]
briefing: >-
  Het Integra-toestel heeft dezelfde keuzeknoppen als het V-NX. Knoppen met een zwarte ring gelden van links
  naar rechts, die met een witte ring van rechts naar links. Bezet spoor is hier geel.


  De treinen 802 en 51002 rijden over spoor 2 door naar het westen: zet de seinen 18 en 10 daarvoor op
  automatisch, en neem ze na afloop terug. Stoptrein 4401 stopt op spoor 1 en vertrekt om 8.05 uur naar het
  oosten.
timetable:
  trains:
    - {number: 802, from: A18, at: 8:01:30, to: A2, length: 270 m}
    - {number: 4401, from: A4, at: 8:02:30, platform: 1, depart: 8:05, to: A16}
    - {number: 51002, from: A18, at: 8:04, to: A2, length: 320 m, speed: 80 km/h}
goals:
  - text: Er is een rijweg met AUT ingesteld.
    done: {press: keuzeknop AUT}
    hint: >-
      Een zwarte stip bij de seinknop betekent dat het sein op automatisch kan. Naar het westen gebruikt u
      de knoppen met een witte ring.
  - text: Trein 4401 komt aan op spoor 1.
    reach: {trein 4401: at platform 1}
    hint: NORM, en dan twee seinknoppen met een zwarte ring.
  - text: Trein 4401 vertrekt naar het oosten.
    reach: {trein 4401: in B16T}
    hint: Naar de vrije baan sluit u af met een echte eindknop.
  - text: De treinen 802 en 51002 zijn doorgereden.
    name: voorbij
    reach: {trein 802: gone, trein 51002: in A2T}
    weight: 2
    hint: >-
      Doorrijden vraagt twee rijwegen: van sein 18 naar sein 10, en van sein 10 naar de vrije baan.
  - text: De seinen 18 en 10 zijn teruggenomen.
    after: voorbij
    at the end: {seinlampje 18: dark, seinlampje 10: dark}
    hint: Ook een automatisch sein herroept u met HERR en de seinknop.
steps:
  - press: keuzeknop AUT
    say: Van rechts naar links, dus de knoppen met de witte ring. Het seinlampje zit in de seinknop zelf.
  - press: seinknop 18
  - press: seinknop 10
  - {within: 20 s, expect: {seinlampje 18: yellow}}
  - press: keuzeknop AUT
    say: Een keuze geldt voor één rijweg. Voor het volgende sein drukt u AUT opnieuw.
  - press: seinknop 10
  - press: eindknop A2
  - {within: 20 s, expect: {seinlampje 10: yellow}}
  - press: keuzeknop NORM
    say: >-
      De stoptrein gaat van links naar rechts: zwarte ringen, en NORM.
  - press: seinknop 4
  - press: seinknop 14
  - {within: 20 s, expect: {seinlampje 4: yellow}}
  - within: 8 min
    expect: {trein 4401: at platform 1}
    say: >-
      Aan de knoppen ziet u niet dat een sein op automatisch staat. U merkt het achter de trein: het lampje
      wordt rood in plaats van te doven.
  - press: keuzeknop NORM
  - press: seinknop 14
  - press: eindknop A16
  - {within: 20 s, expect: {seinlampje 14: yellow}}
  - {within: 8 min, expect: {trein 51002: gone}}
  - press: keuzeknop HERR
    say: >-
      De laatste doorgaande trein is weg. Laat geen sein op automatisch staan waar u geen trein meer voor
      hebt: het houdt de wissels vast.
  - press: seinknop 18
  - press: keuzeknop HERR
  - press: seinknop 10
  - {within: 8 min, expect: {trein 4401: gone}}
