format: 1
title: Over het linkerspoor
layout: heidehoek
rules: [II-22]
briefing: >-
  Het rechterspoor naar Zandvliet is buiten dienst. De lijn heeft beveiligd linkerspoor, dus trein 3301 kan
  op de seinen over het andere spoor, A16.


  Eerst komt daarover nog trein 3302, en later trein 3304. Beide gaan door naar Dennendal.
timetable:
  trains:
    - {number: 3302, from: A16, at: 14:00:10, to: A2}
    - {number: 3301, from: A4, at: 14:00:30, platform: 2, depart: 14:04, to: A16}
    - {number: 3304, from: A16, at: 14:06, to: A2}
events:
  - do: {close track: sectie A18T}
goals:
  - text: Trein 3302 rijdt door naar Dennendal.
    reach: {trein 3302: in B2T}
    hint: Stel de rijwegen in van sein 16 naar sein 6, en verder naar A2.
  - text: Trein 3301 rijdt over het linkerspoor.
    reach: {trein 3301: in C16T, rijrichting A16: uit}
    weight: 2
    required: yes
    hint: >-
      Draai de rijrichtingsschakelaar als het rode licht erin gedoofd is, en wacht tot het knipperen
      ophoudt.
  - text: Trein 3304 komt over zijn rechterspoor binnen.
    reach: {trein 3304: in S1T}
    weight: 2
    hint: Draai de rijrichting terug zodra de baan vrij is.
steps:
  - press: beginknop 16
    say: In de rijrichtingsschakelaar brandt rood licht zolang er een trein op dat spoor is.
  - press: eindknop 6
  - press: beginknop 6
  - press: eindknop A2
  - press: beginknop 4
  - press: eindknop 12
  - {within: 15 min, expect: {alw: calling}}
  - answer: alw
  - {within: 1 min, expect: {telefoon: free}}
  - {within: 10 min, expect: {trein 3302: gone}}
  - set: {rijrichtingsschakelaar A16: links}
    say: Het rode licht is gedoofd. Tijdens het wisselen knippert het wit.
  - {within: 10 min, expect: {rijrichting A16: uit}}
  - press: beginknop 12
    say: De nieuwe richting is ingesteld. Dit is een gewone rijweg, zonder lastgeving.
  - press: eindknop A16
  - {within: 10 min, expect: {trein 3301: gone, lampje rijrichtingsschakelaar A16: dark}}
  - set: {rijrichtingsschakelaar A16: rechts}
    say: De baan is vrij. Zandvliet kan pas sturen als u de richting teruglegt.
  - press: beginknop 16
  - press: eindknop 6
  - press: beginknop 6
  - press: eindknop A2
  - {within: 10 min, expect: {trein 3304: in S1T}}
