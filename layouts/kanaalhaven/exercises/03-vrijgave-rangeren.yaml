format: 1
title: De locomotief loopt om
layout: kanaalhaven
rules: [II-28]
briefing: >-
  Trein 8151 bestaat uit een locomotief en rijtuigen, en eindigt op spoor 1. Voor de terugrit moet de
  locomotief over spoor 2 naar de andere kant.


  Geef het gebied aan de rangeerder als hij erom vraagt, neem het daarna terug en laat de trein vertrekken.
timetable:
  trains:
    - {number: 8151, from: A2, at: 10:00:20, platform: 1, length: 100 m}
events:
  - do: {timing: {handwork: 15 s}}
  - when: {trein 8151: at platform 1}
    do: {speak: {rangeerder: wil omlopen}, trein: 8151, naar: A2}
goals:
  - text: Trein 8151 komt aan op spoor 1.
    reach: {trein 8151: at platform 1}
    hint: Stel de rijweg in van sein 2 naar sein 12.
  - text: De locomotief loopt om over spoor 2.
    name: omgelopen
    reach: {trein 8151: in S2T, lampje vrijgave rangeren R1: white}
    weight: 2
    hint: Leg de schakelaar Vrijgave rangeren om als het rode licht erin gedoofd is.
  - text: Trein 8151 vertrekt naar Molenbroek.
    after: omgelopen
    reach: {trein 8151: in A2T}
    weight: 2
    required: yes
    hint: Neem de vrijgave terug als de kast op Normaal ligt, en stel de rijweg in vanaf sein 8.
steps:
  - press: beginknop 2
    say: Met een rijweg in het gebied brandt er rood licht in de schakelaar Vrijgave rangeren.
  - press: eindknop 12
  - {within: 15 min, expect: {rangeerder: calling}}
  - answer: rangeerder
  - {within: 1 min, expect: {telefoon: free}}
  - {within: 10 min, expect: {lampje vrijgave rangeren R1: dark}}
  - set: {schakelaar vrijgave rangeren R1: aan}
    say: >-
      De trein staat stil en het rode licht is uit. In de kast buiten gaat nu het groene lampje branden.
  - within: 10 min
    expect: {lampje vrijgave rangeren R1: white}
    say: >-
      Vast wit licht: de rangeerder heeft het gebied. De seinen tonen wit en hij legt de wissels zelf.
  - {within: 15 min, expect: {rangeerder: calling}}
  - answer: rangeerder
  - {within: 1 min, expect: {telefoon: free}}
  - within: 10 min
    expect: {lampje vrijgave rangeren R1: white flashing}
    say: >-
      Knipperlicht: de kast ligt weer op Normaal.
  - set: {schakelaar vrijgave rangeren R1: uit}
  - press: beginknop 8
    say: Het gebied is weer van u.
  - press: eindknop A2
  - {within: 10 min, expect: {trein 8151: in A2T}}
