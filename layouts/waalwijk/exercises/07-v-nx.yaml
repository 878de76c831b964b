format: 1
title: Het V-NX-toestel
layout: waalwijk
panel: v-nx
rules: [II-12, II-13, II-14]
briefing: >-
  Hetzelfde Waalwijk, maar nu op een vereenvoudigd toestel. De seinknoppen kunt u alleen drukken. Wat een
  seinknop doet, kiest u vooraf met een keuzeknop: NORM, BS (op zicht), AUT of HERR.


  Er ligt nog een rijweg van sein 4 naar spoor 1, voor een trein die is opgeheven. Diesellocomotief 90001
  komt uit het westen, keert op spoor 2 en moet naar het opstelspoor.
timetable:
  trains:
    - {number: 90001, from: A4, at: 8:02, platform: 2, to: A6, length: 20 m, speed: 80 km/h, electric: no}
events:
  - do:
      - press: keuzeknop NORM
      - press: seinknop 4
      - press: seinknop 14
goals:
  - text: Locomotief 90001 komt aan op spoor 2.
    reach: {trein 90001: at platform 2}
    hint: >-
      Herroep eerst met HERR en de seinknop. Een nieuwe rijweg is drie knoppen: de keuzeknop, het sein aan
      het begin en het sein aan het eind.
  - text: Locomotief 90001 rijdt het opstelspoor op.
    reach: {trein 90001: in 3T, wissel 3: reverse}
    hint: BS doet hier wat de witte stip omlaag doet. Het opstelspoor heeft een eigen eindknop.
steps:
  - wait: 5 s
    say: >-
      Dit toestel heeft geen wisselstandwijzers. De rode lampjes in de wissels geven aan welke tak is
      vastgelegd.
  - press: keuzeknop HERR
    say: Eerst zegt u wat u wilt. Het lampje boven de keuzeknop brandt tot u een seinknop drukt.
  - press: seinknop 4
    say: Dan zegt u met welk sein. HERR werkt voor elke rijweg, hoe die ook is ingesteld.
  - press: keuzeknop NORM
    say: >-
      NORM komt overeen met de gedrukte beginknop. De seinknop van sein 12 dient als eindknop. De lampjes
      van wissel 5 knipperen tot het is omgelopen.
  - press: seinknop 4
  - press: seinknop 12
  - {within: 20 s, expect: {seinlampje 4: yellow}}
  - {within: 8 min, expect: {trein 90001: at platform 2}}
  - press: keuzeknop BS
    say: >-
      Naar niet geïsoleerd spoor kiest u BS. Het seinsymbool knippert eerst rood, en geel zodra het sein
      rijden op zicht toont.
  - press: seinknop 10
  - press: eindknop A6
  - {within: 20 s, expect: {seinlampje 10: yellow flashing}}
  - within: 8 min
    expect: {trein 90001: in 3T}
    say: Er is geen gedraaide knop, dus achter de locomotief valt er niets terug te zetten.
