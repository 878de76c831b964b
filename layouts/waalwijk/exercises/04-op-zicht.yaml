format: 1
title: Op zicht naar het opstelspoor
layout: waalwijk
rules: [II-4, II-14]
briefing: >-
  Diesellocomotief 90001 komt uit het oosten en moet via spoor 2 naar het opstelspoor, links boven op het
  tableau.


  Dat spoor is met een dunne lijn getekend: het is niet geïsoleerd, dus het toestel weet niet wat er staat.
  Breng de locomotief erheen en laat het toestel daarna in rust achter.
timetable:
  trains:
    - {number: 90001, from: A18, at: 8:01, to: A6, length: 20 m, speed: 80 km/h, electric: no}
goals:
  - text: Locomotief 90001 bereikt spoor 2.
    reach: {trein 90001: in A12T}
    hint: Spoor 2 is vrij en geïsoleerd. Daarheen stelt u een gewone rijweg in.
  - text: Locomotief 90001 rijdt het opstelspoor op.
    name: opgesteld
    reach: {trein 90001: in 3T, wissel 3: reverse}
    weight: 2
    hint: >-
      Naar niet geïsoleerd spoor rijdt men op zicht. Sleep de witte stip van de beginknop omlaag en druk de
      blauwe eindknop.
  - text: Achter de locomotief is het toestel weer in rust.
    after: opgesteld
    at the end: {beginknop 10: middle, sectie 3T: clear}
    hint: Een gedraaide beginknop komt niet vanzelf terug.
steps:
  - press: beginknop 18
    say: >-
      Tot sein 10 is het spoor vrij, en dat kan het toestel controleren. Waar een gewone rijweg kan, mag u
      niet op zicht laten rijden.
  - press: eindknop 10
  - {within: 20 s, expect: {seinlampje 18: yellow}}
  - set: {beginknop 10: down}
    say: >-
      Van het opstelspoor weet het toestel niets. De witte stip gaat omlaag: de machinist moet zelf
      uitkijken.
  - press: eindknop A6
    say: >-
      Een blauwe eindknop waarschuwt dat daar geen bovenleiding hangt. Ga na wat u erheen stuurt. Dit is een
      diesellocomotief, dus het kan.
  - {within: 30 s, expect: {seinlampje 10: yellow flashing}}
  - within: 8 min
    expect: {trein 90001: in 3T}
    say: >-
      Geel knipperlicht: rijden op zicht. De wissels liggen goed en vast, maar over de spoorbezetting
      belooft dit seinbeeld niets.
  - {within: 8 min, expect: {sectie 3T: clear}}
  - set: {beginknop 10: middle}
    say: >-
      De locomotief is van de wissels af. Draai de stip terug, anders kunt u met deze knop geen volgende
      rijweg instellen.
