format: 1
title: Naar bezet spoor
layout: waalwijk
rules: [II-14, II-15]
briefing: >-
  Op spoor 2 staat een wagen. Een locomotief van het opstelspoor zou hem ophalen, en uw collega heeft
  daarvoor sein 6 al bediend. Die locomotief wil niet starten en blijft staan.


  In zijn plaats komt om 8.03 uur locomotief 90003 uit het westen. Breng die bij de wagen en laat het
  toestel in rust achter.
timetable:
  trains:
    - {number: 90003, from: A4, at: 8:03, length: 20 m, speed: 80 km/h, electric: no}
events:
  - do:
      - occupy: sectie A12T
      - set: {beginknop 6: down}
      - press: eindknop 12
goals:
  - text: De rijweg vanaf sein 6 is herroepen.
    done: {set: {beginknop 6: middle}}
    hidden: yes
  - text: Locomotief 90003 komt op spoor 2 bij de wagen.
    name: binnen
    reach: {trein 90003: in A12T}
    weight: 3
    hint: >-
      De oude rijweg houdt wissel 5 vast. Draai die beginknop terug, wacht tot de wissels vrij zijn en kies
      het seinbeeld dat bij bezet spoor hoort.
  - text: Het toestel is weer in rust.
    after: binnen
    at the end: {beginknop 4: middle, sectie 5BT: clear}
    hint: Draai de witte stip terug als de locomotief binnen is.
steps:
  - wait: 8 s
    say: In beginknop 6 knippert geel licht, en op spoor 2 brandt het bezetspoorlampje.
  - set: {beginknop 6: middle}
    say: >-
      Een gedraaide knop kunt u niet uittrekken. Herroepen is hier: de witte stip terugdraaien.
  - within: 8 min
    expect: {vergrendelingslampje 5B: dark}
    say: >-
      Het sein was uit de stand stop, dus de wissels blijven twee minuten vast, net als bij een gedrukte
      knop.
  - set: {beginknop 4: down}
    say: >-
      Met een gedrukte knop blijft sein 4 op stop, want spoor 2 is bezet. Op zicht kan het wel. Ga dan zelf
      na dat er van de andere kant niets naar dit spoor onderweg is: daartegen beschermt het toestel u niet
      altijd.
  - press: eindknop 12
  - {within: 20 s, expect: {seinlampje 4: yellow flashing}}
  - {within: 8 min, expect: {trein 90003: in A12T, sectie 5BT: clear}}
  - set: {beginknop 4: middle}
    say: De locomotief is binnen en de machinist stopt op eigen waarneming voor de wagen. De stip kan terug.
