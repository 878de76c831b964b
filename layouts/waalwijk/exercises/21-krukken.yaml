format: 1
title: Een wissel krukken
layout: waalwijk
rules: [II-24, III-7]
briefing: >-
  Stoptrein 6601 komt uit het westen en eindigt op spoor 2. Uitwijken kan niet: op spoor 1 staat een wagen.


  Er is een functionaris op het station die het emplacement op kan. De monteur is ver weg. Breng de trein
  binnen en laat de wissels achter zoals u ze aantrof.
timetable:
  trains:
    - {number: 6601, from: A4, at: 8:03, platform: 2, depart: 8:40, to: A2, length: 55 m}
events:
  - do: {timing: {technician: 45 min, driver waits: 15 s, walk: 20 s, handwork: 15 s}}
  - do:
      - occupy: sectie A14T
      - fault: {wissel 5A: motor dead, wissel 5B: motor dead}
goals:
  - text: Trein 6601 komt aan op spoor 2.
    name: binnen
    reach: {trein 6601: at platform 2}
    weight: 3
    hint: >-
      Helpt de sleutel niet en is er geen andere weg, dan moet het wissel met de hand om. Zorg eerst dat de
      motor niet kan gaan lopen, en denk eraan dat een gekoppeld wissel twee helften heeft.
  - text: De storing is aan de csp gemeld.
    done: {call: {csp: storing wissel}}
    hidden: yes
  - text: Tijdens het krukken draagt de sleutel een gevaarteken.
    done: {call: {functionaris: krukken}}
    while: {wisselsleutel 5: marked}
    hidden: yes
  - text: De wissels liggen weer zoals u ze aantrof.
    after: binnen
    at the end: {wissel 5A: normal, wissel 5B: normal}
    weight: 2
    hint: Wat met de handkruk is omgelegd, gaat achter de trein met de handkruk terug.
steps:
  - press: beginknop 4
  - press: eindknop 12
  - {during: 10 s, expect: {seinlampje 4: red}}
  - pull: beginknop 4
    say: Wissel 5 blijft knipperen. Herroep en probeer het een paar keer met de sleutel.
  - set: {wisselsleutel 5: down}
  - wait: 7 s
  - set: {wisselsleutel 5: up}
  - wait: 7 s
  - set: {wisselsleutel 5: down}
  - wait: 7 s
  - set: {wisselsleutel 5: up}
  - wait: 7 s
  - set: {wisselsleutel 5: down}
    say: >-
      Het lampje dooft alleen in de normale stand, en die leidt naar het bezette spoor 1. Een andere weg is
      er niet.
  - {within: 30 s, expect: {wisselcontrolelampje 5: dark}}
  - set: {wisselsleutel 5: middle}
    say: >-
      De sleutel in het midden en een gevaarteken erop: er gaat iemand aan het wissel werken, en dan mag
      niemand het sturen.
  - mark: wisselsleutel 5
  - call: {csp: storing wissel}
    wissel: 5
  - call: {functionaris: krukken}
    wissel: 5A
    stand: omgelegd
  - {within: 5 min, expect: {functionaris: calling}}
  - answer: functionaris
  - {within: 1 min, expect: {functionaris: said gekrukt}}
  - call: {functionaris: krukken}
    wissel: 5B
    stand: omgelegd
    say: Vergeet de andere helft niet. Met alleen 5A omgelegd rijdt de trein wissel 5B open.
  - {within: 5 min, expect: {functionaris: calling}}
  - answer: functionaris
  - {within: 1 min, expect: {functionaris: said gekrukt}}
  - unmark: wisselsleutel 5
    say: >-
      Beide helften liggen om en de kruk is eruit. Nu gaat het als bij elke lastgeving: alle sleutels in de
      stand van de rijweg.
  - set: {wisselsleutel 5: up}
  - mark: wisselsleutel 5
  - set: {wisselsleutel 1: down}
  - {within: 8 min, expect: {trein 6601: at sein 4}}
  - {within: 5 min, expect: {machinist 6601: calling}}
  - answer: machinist 6601
  - {within: 1 min, expect: {machinist 6601: said staat voor sein}}
  - call: {machinist 6601: lastgeving STS}
    sein: 4
  - {within: 8 min, expect: {trein 6601: at platform 2}}
  - set: {wisselsleutel 1: middle}
    say: >-
      De trein is binnen. Een gekrukt wissel gaat meteen terug, zodat buiten en binnen weer overeenstemmen.
      Ook daarbij hoort de sleutel in het midden, met het gevaarteken.
  - unmark: wisselsleutel 5
  - set: {wisselsleutel 5: middle}
  - mark: wisselsleutel 5
  - call: {functionaris: krukken}
    wissel: 5B
    stand: normaal
  - {within: 5 min, expect: {functionaris: calling}}
  - answer: functionaris
  - {within: 1 min, expect: {functionaris: said gekrukt}}
  - call: {functionaris: krukken}
    wissel: 5A
    stand: normaal
  - {within: 5 min, expect: {functionaris: calling}}
  - answer: functionaris
  - {within: 1 min, expect: {functionaris: said gekrukt}}
  - say: Het gevaarteken blijft zitten tot de monteur het wissel heeft hersteld.
