format: 1
title: A revision with a links-rechts schakelkastje, a throw for a train, and a good test
layout: waalwijk
rules: [IV-7, IV-8, IV-10]
steps:
  - {start revision: wissel 5, schakelkastje: links-rechts, work: 15 min}
  # (5) and (7)
  - {within: 1 s, expect: {alw: calling}}
  - answer: alw
  - {within: 1 min, expect: {alw: said overleg ontkoppelen}}
  - call: {alw: werkcontract}
    wissel: 5
  - set: {wisselsleutel 5: down}
  - mark: wisselsleutel 5
  - call: {alw: klemmen}
    wissel: 5
  - {within: 2 min, expect: {alw: calling}}
  - answer: alw
  - {within: 1 min, expect: {alw: said geklemd}}
  - call: {alw: ontkoppelen}
    wissel: 5
  - {within: 2 min, expect: {alw: calling}}
  - answer: alw
  - {within: 1 min, expect: {alw: said ontkoppeld}}
  - expect: {schakelkastje 5: 0, wisselcontrolelampje 5: white flashing}
  - call: {alw: model 5028}
    wissel: 5
    dienst: in dienst
  - call: {alw: schakelaar}
    wissel: 5
    schakelaar: rechts
  - {within: 1 min, expect: {wisselcontrolelampje 5: dark}}
  - call: {alw: lampje gedoofd}
    wissel: 5
  - expect: {klem 5A: on, klem 5B: on, wisselsteller 5B: disconnected, revisie 5: 5028 signed}
  - press: beginknop 4
  - press: eindknop 14
  - {within: 5 s, expect: {sein 4: yellow}}
  - pull: beginknop 4
  # (8)
  - call: {alw: overleg}
    wissel: 5
    over: omleggen
  - {within: 30 s, expect: {alw: said akkoord}}
  - unmark: wisselsleutel 5
  - set: {wisselsleutel 5: up}
  - mark: wisselsleutel 5
  - {during: 10 s, expect: {wisselcontrolelampje 5: white flashing, wissel 5A: normal}}
  - call: {alw: omleggen}
    wissel: 5
    stand: omgelegd
  - {within: 30 s, expect: {schakelkastje 5: 0}}
  - {within: 3 min, expect: {alw: calling}}
  - answer: alw
  - {within: 1 min, expect: {alw: said schakelaar links}}
  - expect: {wissel 5A: reverse, wissel 5B: reverse, klem 5A: on, klem 5B: on, wisselcontrolelampje 5: dark}
  - call: {alw: lampje gedoofd}
    wissel: 5
  - {add train: 4401, from: A4}
  - press: beginknop 4
  - press: eindknop 12
  - {within: 3 min, expect: {trein 4401: at sein 12}}
  # (10)
  - {within: 15 min, expect: {alw: calling}}
  - answer: alw
  - {within: 1 min, expect: {alw: said overleg beproeven}}
  - call: {alw: schakelaar}
    wissel: 5
    schakelaar: 0
  - call: {alw: model 5028}
    wissel: 5
    dienst: buiten dienst
  - call: {alw: aankoppelen}
    wissel: 5
  - {within: 3 min, expect: {alw: calling}}
  - answer: alw
  - {within: 1 min, expect: {alw: said aangekoppeld}}
  - call: {alw: ontklemmen}
    wissel: 5
  - {within: 2 min, expect: {alw: calling}}
  - answer: alw
  - {within: 1 min, expect: {alw: said ontklemd}}
  - call: {alw: beproeven}
    wissel: 5
  - {within: 30 s, expect: {alw: said sleutel omleggen}}
  - unmark: wisselsleutel 5
  - set: {wisselsleutel 5: down}
  - {within: 10 s, expect: {wissel 5B: normal, wisselcontrolelampje 5: dark}}
  - set: {wisselsleutel 5: up}
  - {within: 15 s, expect: {alw: calling}}
  - answer: alw
  - {within: 1 min, expect: {alw: said beproeving geslaagd}}
  - call: {alw: gereedmelding}
    wissel: 5
  - {within: 30 s, expect: {revisie 5: finished}}
