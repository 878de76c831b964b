format: 1
title: Revisie van een wissel dat niet wordt bereden
layout: waalwijk
rules: [IV-12, IV-13]
briefing: >-
  Wissel 3 wordt gereviseerd zonder schakelkastje. De tongen liggen los, dus er mag niets overheen. In de
  TSO, bij de telefoon onder Papieren, staat hoe u de werkplek beschermt.


  Tijdens het werk biedt post oost sneltrein 802 aan. Leid die via spoor 2 om het werk heen naar het westen.
  Stel het wissel na afloop weer in dienst en laat het toestel in rust achter.
events:
  - do: {timing: {handwork: 15 s}}
  - do:
      - start revision: wissel 3
        schakelkastje: none
        protect: 1 reverse, 5 reverse
        gevaartekens: eindknop A6
        work: 5 min
  - when: {revisie 3: under way}
    after: 1 min
    do: {add train: 802, from: A18, to: A2, length: 270 m}
goals:
  - text: De werkplek is beschermd zoals de TSO voorschrijft.
    reach: {revisie 3: under way, wisselsleutel 1: up, wisselsleutel 5: up, wisselsleutel 3: marked, eindknop A6: marked}
    weight: 2
    hint: >-
      Leg de wissels die de TSO noemt afleidend. Een gevaarteken hoort op die sleutels, op de sleutel van
      wissel 3 en op wat de TSO verder noemt. Daarna mag de alw ontkoppelen.
  - text: Trein 802 rijdt door naar het westen.
    reach: {trein 802: in A2T}
    weight: 2
    hint: Met de wissels 1 en 5 afleidend vindt het toestel de omweg zelf.
  - text: Wissel 3 is met goed gevolg beproefd.
    name: beproefd
    reach: {revisie 3: test passed}
    weight: 2
    required: yes
    hint: >-
      Laat het wissel aankoppelen als de alw klaar is, en leg bij het beproeven de sleutel in beide standen.
  - text: Het werk is gereedgemeld en het toestel is in rust.
    after: beproefd
    at the end: {revisie 3: finished, wisselsleutel 1: middle, wisselsleutel 3: middle, wisselsleutel 5: middle, eindknop A6: unmarked}
    hint: Eerst de gereedmelding, dan pas de gevaartekens en de sleutels.
steps:
  - {within: 5 min, expect: {alw: calling}}
  - answer: alw
  - {within: 1 min, expect: {alw: said overleg ontkoppelen}}
  - call: {alw: werkcontract}
    wissel: 3
  - {within: 1 min, expect: {telefoon: free}}
  - set: {wisselsleutel 1: up}
    say: >-
      Met de wissels 1 en 5 omgelegd leidt alles van beide kanten van de werkplek af, ook een trein die door
      een sein schiet.
  - set: {wisselsleutel 5: up}
  - mark: wisselsleutel 1
    say: Gevaartekens op de afleidende wissels, op het wissel zelf en op de knop die de TSO noemt.
  - mark: wisselsleutel 5
  - mark: wisselsleutel 3
  - mark: eindknop A6
  - call: {alw: ontkoppelen}
    wissel: 3
    say: Pas als de bescherming staat, mag de alw beginnen.
  - {within: 5 min, expect: {alw: calling}}
  - answer: alw
  - {within: 1 min, expect: {alw: said ontkoppeld}}
  - within: 5 min
    expect: {post oost: calling}
    say: Wissel 3 knippert, en dat hoort nu zo. Het is geen storing.
  - answer: post oost
  - {within: 1 min, expect: {post oost: said trein aanbieden}}
  - press: beginknop 18
  - press: eindknop 10
  - {within: 20 s, expect: {seinlampje 18: yellow}}
  - press: beginknop 10
    say: De rechte weg is door de sleutels afgesloten, dus het toestel neemt de weg over de wissels 5 en 1.
  - press: eindknop A2
  - {within: 20 s, expect: {seinlampje 10: yellow}}
  - {within: 8 min, expect: {trein 802: gone}}
  - {within: 5 min, expect: {alw: calling}}
  - answer: alw
  - {within: 1 min, expect: {alw: said overleg beproeven}}
  - call: {alw: aankoppelen}
    wissel: 3
  - {within: 5 min, expect: {alw: calling}}
  - answer: alw
  - {within: 1 min, expect: {alw: said aangekoppeld}}
  - call: {alw: beproeven}
    wissel: 3
    say: Beproef beide standen. De alw kijkt naar de tongen, u naar de wisselstandwijzer en het lampje.
  - {within: 1 min, expect: {telefoon: free}}
  - unmark: wisselsleutel 3
  - set: {wisselsleutel 3: up}
  - {within: 30 s, expect: {wissel 3: reverse, wisselcontrolelampje 3: dark}}
  - set: {wisselsleutel 3: down}
  - {within: 5 min, expect: {alw: calling}}
  - answer: alw
  - {within: 1 min, expect: {alw: said beproeving geslaagd}}
  - call: {alw: gereedmelding}
    wissel: 3
  - {within: 1 min, expect: {telefoon: free}}
  - unmark: wisselsleutel 1
    say: De gereedmelding is geparafeerd. Nu pas heft u de bescherming op.
  - unmark: wisselsleutel 5
  - unmark: eindknop A6
  - set: {wisselsleutel 1: middle}
  - set: {wisselsleutel 3: middle}
  - set: {wisselsleutel 5: middle}
