format: 1
title: Een knipperend wissel en niemand buiten
layout: waalwijk
rules: [II-24, III-7]
briefing: >-
  U bent vandaag alleen op het station: er is geen functionaris die het emplacement op kan.


  Stoptrein 4401 komt uit het westen, stopt op spoor 1 en vertrekt om 8.08 uur naar het oosten.
timetable:
  trains:
    - {number: 4401, from: A4, at: 8:02, platform: 1, depart: 8:08, to: A16}
events:
  - do: {timing: {technician: 45 min, driver waits: 15 s, walk: 20 s, handwork: 15 s}}
  - do: {staff: {functionaris: absent}}
  - when: {seinlampje 4: red}
    do: {fault: {wissel 5A: detection lost}}
goals:
  - text: Trein 4401 komt aan op spoor 1.
    reach: {trein 4401: at platform 1}
    weight: 2
    hint: >-
      Dooft het lampje in geen van beide standen, dan moet iemand de tongen zien voordat de trein erover
      rijdt. Wie komt er toch langs? Kijk naar de velden van de lastgeving.
  - text: De machinist stopt vóór wissel 5A om de stand te bekijken.
    reach: {trein 4401: at wissel 5A}
    weight: 2
    hidden: yes
    required: yes
  - text: De storing is aan de csp gemeld.
    done: {call: {csp: storing wissel}}
    hidden: yes
  - text: Trein 4401 vertrekt naar het oosten.
    reach: {trein 4401: in B16T}
    hint: Aan de oostkant is niets aan de hand.
steps:
  - press: beginknop 4
  - press: eindknop 14
  - {during: 10 s, expect: {seinlampje 4: red}}
  - pull: beginknop 4
    say: Wissel 5 knippert, al hoefde het niet om. Herroep en probeer beide standen, meer dan eens.
  - set: {wisselsleutel 5: up}
  - wait: 8 s
  - set: {wisselsleutel 5: down}
  - wait: 8 s
  - set: {wisselsleutel 5: up}
  - wait: 8 s
  - set: {wisselsleutel 5: down}
  - wait: 8 s
  - set: {wisselsleutel 5: middle}
    say: >-
      Het lampje dooft in geen van beide standen, en elke weg vanaf sein 4 loopt over dit wissel. De sleutel
      gaat in het midden, met een gevaarteken.
  - mark: wisselsleutel 5
  - call: {csp: storing wissel}
    wissel: 5
  - unmark: wisselsleutel 5
    say: >-
      Er is niemand om te krukken, dus de machinist wordt uw ogen. Leg eerst de sleutels voor de lastgeving.
  - set: {wisselsleutel 5: down}
  - mark: wisselsleutel 5
  - set: {wisselsleutel 1: down}
  - {within: 8 min, expect: {trein 4401: at sein 4}}
  - {within: 5 min, expect: {machinist 4401: calling}}
  - answer: machinist 4401
  - {within: 1 min, expect: {machinist 4401: said staat voor sein}}
  - call: {machinist 4401: lastgeving STS}
    sein: 4
    wissel: 5A
    say: Noem het wissel in de lastgeving. De machinist stopt er dan vóór en belt hoe het ligt.
  - {within: 8 min, expect: {trein 4401: at wissel 5A}}
  - {within: 5 min, expect: {machinist 4401: calling}}
  - answer: machinist 4401
  - {within: 1 min, expect: {machinist 4401: said stand normaal}}
  - call: {machinist 4401: verder rijden}
    say: >-
      De tongen sluiten aan in de normale stand, en die hebt u nodig. Had hij iets anders gemeld, dan was
      hij blijven staan.
  - {within: 8 min, expect: {trein 4401: at platform 1}}
  - set: {wisselsleutel 1: middle}
    say: Sleutel 1 kan terug. Het gevaarteken op wissel 5 blijft tot de monteur is geweest.
  - press: beginknop 14
  - press: eindknop A16
  - {within: 20 s, expect: {seinlampje 14: yellow}}
  - {within: 8 min, expect: {trein 4401: in B16T}}
