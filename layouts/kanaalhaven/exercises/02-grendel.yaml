format: 1
title: Naar de fabriek
layout: kanaalhaven
rules: [II-18]
briefing: >-
  Goederentrein 59001 heeft wagens voor de fabriek. De aansluiting ligt achter handwissel 21, dat met
  grendel G1 is vastgelegd.


  Neem de trein op tot sein 6, op spoor 0. De rangeerder zet hem vandaar terug de aansluiting op, en belt u
  als hij iets nodig heeft.
timetable:
  trains:
    - {number: 59001, from: A2, at: 10:00:20, length: 70 m, speed: 60 km/h, electric: no}
events:
  - do: {timing: {handwork: 15 s}}
  - when: {trein 59001: at sein 6}
    do: {speak: {rangeerder: wil verplaatsen}, trein: 59001, spoor: fabriek}
goals:
  - text: Trein 59001 staat op spoor 0.
    reach: {trein 59001: at sein 6}
    hint: Stel de rijweg in van sein 2 naar sein 6, en niet verder.
  - text: De trein rijdt de aansluiting op.
    name: weg
    reach: {wissel 21: reverse, sectie 21T: clear, sectie S0T: clear}
    weight: 2
    hint: Draai ontgrendelknop G1 omlaag. De rangeerder doet de rest.
  - text: Wissel 21 is weer gegrendeld en de vrijgave is teruggenomen.
    after: weg
    at the end: {grendel G1: locked, ontgrendelknop G1: middle}
    weight: 2
    required: yes
    hint: Draai de knop terug als het witte licht weer knippert.
steps:
  - press: beginknop 2
    say: >-
      De rijweg loopt over het handwissel. Het rode licht in de ontgrendelknop laat zien dat het vastligt.
  - press: eindknop 6
  - {within: 15 min, expect: {rangeerder: calling}}
  - answer: rangeerder
  - {within: 1 min, expect: {telefoon: free}}
  - {within: 10 min, expect: {grendellampje G1: dark}}
  - set: {ontgrendelknop G1: down}
    say: De trein is over het wissel en het rode licht is gedoofd. U geeft de grendel vrij.
  - within: 10 min
    expect: {grendellampje G1: white}
    say: >-
      Vast wit licht: de rangeerder heeft ontgrendeld. Laat de knop zo staan.
  - within: 10 min
    expect: {grendellampje G1: white flashing}
    say: Het licht knippert weer. Het wissel ligt normaal en is gegrendeld.
  - {within: 15 min, expect: {rangeerder: calling}}
  - answer: rangeerder
  - {within: 1 min, expect: {telefoon: free}}
  - set: {ontgrendelknop G1: middle}
    say: Pas met de knop terug kunt u hier weer een rijweg instellen.
  - {within: 10 min, expect: {grendellampje G1: dark}}
