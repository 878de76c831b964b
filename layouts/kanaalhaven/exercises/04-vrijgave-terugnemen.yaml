format: 1
title: Rangeren onderbreken
layout: kanaalhaven
rules: [II-28]
briefing: >-
  De rangeerder wil trein 59011 van spoor 2 naar de kade brengen. Reizigerstrein 8121 moet daarna op spoor 1
  binnenkomen.


  Neem eerst 59011 op naar spoor 2. U mag de schakelaar terugleggen terwijl de rangeerder nog bezig is: hij
  maakt zijn beweging af en geeft dan terug.
timetable:
  trains:
    - {number: 59011, from: A2, at: 10:00:20, length: 70 m, speed: 60 km/h, electric: no}
    - {number: 8121, from: A2, at: 10:05, platform: 1, depart: 10:20, to: A2, length: 55 m}
events:
  - do: {timing: {handwork: 15 s}}
  - when: {trein 59011: at sein 14}
    do: {speak: {rangeerder: wil verplaatsen}, trein: 59011, spoor: kade}
goals:
  - text: Trein 59011 staat op spoor 2.
    reach: {trein 59011: at sein 14}
    hint: Stel de rijweg in van sein 2 naar sein 14.
  - text: De rangeerder rijdt naar de kade.
    name: kade
    reach: {wissel 23: reverse, sectie A16T: occupied}
    weight: 2
    hint: Leg de schakelaar Vrijgave rangeren om.
  - text: Trein 8121 komt aan op spoor 1.
    after: kade
    reach: {trein 8121: at platform 1}
    weight: 2
    required: yes
    hint: Een rijweg het gebied in kan pas als het licht in de schakelaar gedoofd is.
steps:
  - press: beginknop 2
  - press: eindknop 14
  - {within: 15 min, expect: {rangeerder: calling}}
  - answer: rangeerder
  - {within: 1 min, expect: {telefoon: free}}
  - {within: 10 min, expect: {lampje vrijgave rangeren R1: dark}}
  - set: {schakelaar vrijgave rangeren R1: aan}
  - within: 10 min
    expect: {grendelindicatielampje R1: white}
    say: Grendel G2 hoort bij het gebied. Het grendelindicatielampje meldt dat hij ontgrendeld is.
  - {within: 10 min, expect: {sectie 3T: occupied}}
  - set: {schakelaar vrijgave rangeren R1: uit}
    say: U neemt de toestemming alvast terug. Het licht knippert tot ook de kast op Normaal ligt.
  - {within: 15 min, expect: {rangeerder: calling}}
  - answer: rangeerder
  - {within: 1 min, expect: {telefoon: free}}
  - within: 10 min
    expect: {lampje vrijgave rangeren R1: dark}
    say: Alles is gegrendeld en teruggegeven. In deze volgorde dooft het licht vanzelf.
  - press: beginknop 2
  - press: eindknop 12
  - {within: 10 min, expect: {trein 8121: at platform 1}}
