format: 1
title: Een gereviseerd wissel beproeven
layout: waalwijk
rules: [IV-7, IV-10]
briefing: >-
  Wissel 9 krijgt een korte revisie, met een schakelkastje met de standen links, 0 en rechts. Stel het
  kastje in dienst zoals de TSO voorschrijft.


  Na een paar minuten is de alw klaar. Stel het wissel dan samen met hem weer in dienst. Daarna biedt post
  oost stoptrein 7702 aan, die op spoor 1 eindigt.
events:
  - do: {timing: {handwork: 10 s}}
  - do: {start revision: wissel 9, schakelkastje: links-rechts, work: 3 min}
  - when: {revisie 9: finished}
    after: 30 s
    do: {add train: 7702, from: A18, platform: 1, stop: 30 min, to: A16, length: 55 m}
goals:
  - text: Het schakelkastje is in dienst.
    reach: {schakelkastje 9: rechts, revisie 9: 5028 signed}
    hint: Werkcontract, sleutel en gevaarteken, klemmen, ontkoppelen, model 5028, en dan de schakelaar.
  - text: Wissel 9 is met goed gevolg beproefd.
    name: beproefd
    reach: {revisie 9: test passed}
    weight: 3
    required: yes
    hint: >-
      Als de alw klaar is, gaat alles in omgekeerde volgorde: schakelaar op 0, model 5028, aankoppelen,
      ontklemmen. Bij het beproeven legt u de sleutel in beide standen.
  - text: Het werk is gereedgemeld.
    after: beproefd
    reach: {revisie 9: finished}
    hint: De beperkingen gelden tot de gereedmelding is geparafeerd.
  - text: Trein 7702 komt aan op spoor 1.
    reach: {trein 7702: at platform 1}
    weight: 2
    hint: Staat de sleutel weer in het midden?
steps:
  - within: 5 min
    expect: {alw: calling}
    say: >-
      Het begin kent u: werkcontract, sleutel en gevaarteken, klemmen, ontkoppelen, model 5028, schakelaar,
      lampje.
  - answer: alw
  - {within: 1 min, expect: {alw: said overleg ontkoppelen}}
  - call: {alw: werkcontract}
    wissel: 9
  - {within: 1 min, expect: {telefoon: free}}
  - set: {wisselsleutel 9: down}
  - mark: wisselsleutel 9
  - call: {alw: klemmen}
    wissel: 9
  - {within: 5 min, expect: {alw: calling}}
  - answer: alw
  - {within: 1 min, expect: {alw: said geklemd}}
  - call: {alw: ontkoppelen}
    wissel: 9
  - {within: 5 min, expect: {alw: calling}}
  - answer: alw
  - {within: 1 min, expect: {alw: said ontkoppeld}}
  - call: {alw: model 5028}
    wissel: 9
    dienst: in dienst
  - {within: 1 min, expect: {telefoon: free}}
  - call: {alw: schakelaar}
    wissel: 9
    schakelaar: rechts
  - {within: 1 min, expect: {telefoon: free}}
  - {within: 30 s, expect: {wisselcontrolelampje 9: dark}}
  - call: {alw: lampje gedoofd}
    wissel: 9
  - {within: 1 min, expect: {telefoon: free}}
  - {within: 5 min, expect: {alw: calling}}
  - answer: alw
  - {within: 1 min, expect: {alw: said overleg beproeven}}
  - call: {alw: schakelaar}
    wissel: 9
    schakelaar: 0
    say: >-
      Het werk is klaar. Eerst de schakelaar op 0: van nu tot de gereedmelding rijdt er niets over het
      wissel.
  - {within: 1 min, expect: {telefoon: free}}
  - call: {alw: model 5028}
    wissel: 9
    dienst: buiten dienst
  - {within: 1 min, expect: {telefoon: free}}
  - call: {alw: aankoppelen}
    wissel: 9
    say: Het kastje gaat eraf en de wisselsteller komt weer aan de relais. De klemmen blijven er zolang op.
  - {within: 5 min, expect: {alw: calling}}
  - answer: alw
  - {within: 1 min, expect: {alw: said aangekoppeld}}
  - call: {alw: ontklemmen}
    wissel: 9
  - {within: 5 min, expect: {alw: calling}}
  - answer: alw
  - {within: 1 min, expect: {alw: said ontklemd}}
  - call: {alw: beproeven}
    wissel: 9
    say: >-
      Er zijn draden los geweest, en die kunnen verwisseld zijn. Daarom beproeft u samen: hij ziet de
      tongen, u het tableau.
  - {within: 1 min, expect: {telefoon: free}}
  - unmark: wisselsleutel 9
  - set: {wisselsleutel 9: up}
    say: >-
      Let in elke stand op drie dingen: het wissel volgt de sleutel, de wisselstandwijzer klopt, en het
      lampje dooft.
  - {within: 30 s, expect: {wissel 9B: reverse, wisselcontrolelampje 9: dark}}
  - set: {wisselsleutel 9: down}
  - {within: 5 min, expect: {alw: calling}}
  - answer: alw
  - {within: 1 min, expect: {alw: said beproeving geslaagd}}
  - call: {alw: gereedmelding}
    wissel: 9
    say: >-
      Een geslaagde beproeving is nog niet genoeg. Pas met de parafen op het werkcontract is het wissel weer
      van u.
  - {within: 1 min, expect: {telefoon: free}}
  - set: {wisselsleutel 9: middle}
  - {within: 5 min, expect: {post oost: calling}}
  - answer: post oost
  - {within: 1 min, expect: {post oost: said trein aanbieden}}
  - press: beginknop 18
  - press: eindknop 8
  - {within: 20 s, expect: {seinlampje 18: yellow}}
  - {within: 8 min, expect: {trein 7702: at platform 1}}
