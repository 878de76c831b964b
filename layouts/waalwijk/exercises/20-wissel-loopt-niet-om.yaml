format: 1
title: Een wissel komt niet in de eindstand
layout: waalwijk
rules: [II-20, III-7]
briefing: >-
  Stoptrein 7702 komt uit het oosten, keert op spoor 1 en gaat om 8.06 uur over het rechterspoor terug.


  Het heeft gestormd en er ligt van alles tussen de sporen. Laat de trein zo mogelijk op een gewoon sein
  vertrekken.
timetable:
  trains:
    - {number: 7702, from: A18, at: 8:00:45, platform: 1, depart: 8:06, to: A16, length: 55 m}
events:
  - do: {timing: {technician: 45 min, driver waits: 15 s, walk: 20 s, handwork: 15 s}}
  - when: {trein 7702: in 9AT}
    do: {fault: {wissel 9A: obstructed}}
goals:
  - text: Trein 7702 komt aan op spoor 1.
    reach: {trein 7702: at platform 1}
    hint: Van sein 18 naar sein 8.
  - text: Trein 7702 gaat over het rechterspoor terug.
    reach: {trein 7702: in B16T}
    weight: 2
    hint: >-
      Blijft een wisselcontrolelampje knipperen, herroep dan en probeer het wissel met de sleutel. In welke
      stand dooft het lampje, en is er een rijweg die die stand gebruikt?
  - text: De storing is aan de csp gemeld.
    done: {call: {csp: storing wissel}}
    weight: 2
    hidden: yes
  - text: Er is geen lastgeving gegeven, want er was een andere rijweg.
    never done: {call: {machinist: lastgeving STS}}
    weight: 2
    hidden: yes
steps:
  - press: beginknop 18
  - press: eindknop 8
  - {within: 20 s, expect: {seinlampje 18: yellow}}
  - {within: 8 min, expect: {trein 7702: at platform 1}}
  - press: beginknop 14
    say: Voor het vertrek moet wissel 9 terug naar normaal.
  - press: eindknop A16
  - {during: 10 s, expect: {seinlampje 14: red}}
  - pull: beginknop 14
    say: >-
      Het wisselcontrolelampje blijft knipperen: de tongen sluiten misschien niet aan, wat de
      wisselstandwijzer ook aangeeft. Herroep eerst, anders houdt de rijweg het wissel vast.
  - set: {wisselsleutel 9: up}
    say: Laat het wissel een paar keer heen en weer lopen. Vuil of een steentje valt er dan vaak tussenuit.
  - wait: 8 s
  - set: {wisselsleutel 9: down}
  - wait: 8 s
  - set: {wisselsleutel 9: up}
  - wait: 8 s
  - set: {wisselsleutel 9: down}
  - wait: 8 s
  - set: {wisselsleutel 9: up}
    say: >-
      Normaal haalt het niet. Leg het in de stand waarin het lampje wel dooft: daar is het veilig te
      berijden.
  - {within: 30 s, expect: {wisselcontrolelampje 9: dark}}
  - call: {csp: storing wissel}
    wissel: 9
  - press: beginknop 14
    say: >-
      Met wissel 9 omgelegd is er nog een weg naar het rechterspoor: naar de overkant en over wissel 11
      terug. Zo vertrekt de trein op een gewoon sein, zonder handkruk of lastgeving.
  - press: eindknop A16
  - {within: 20 s, expect: {seinlampje 14: yellow}}
  - within: 8 min
    expect: {trein 7702: in B16T}
    say: >-
      De sleutel blijft liggen tot de monteur is geweest. Dan kan geen rijweg het wissel weer de verkeerde
      kant op sturen.
