format: 1
title: After a failed test the schakelkastje goes back on, and routes can be set
layout: waalwijk
rules: [IV-10]
steps:
  - {start revision: wissel 5, work: 2 min}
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
  - fault: {wissel 5A: detection lost reverse}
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
  - set: {wisselsleutel 5: up}
  - {within: 15 s, expect: {alw: calling}}
  - answer: alw
  - {within: 1 min, expect: {alw: said beproeving niet geslaagd}}
  # h 1e
  - mark: wisselsleutel 5
  - call: {alw: klemmen}
    wissel: 5
    stand: omgelegd
  - {within: 3 min, expect: {alw: calling}}
  - answer: alw
  - {within: 1 min, expect: {alw: said stand omgelegd}}
  - call: {alw: ontkoppelen}
    wissel: 5
  - {within: 2 min, expect: {alw: calling}}
  - answer: alw
  - {within: 1 min, expect: {alw: said ontkoppeld}}
  - call: {alw: model 5028}
    wissel: 5
    dienst: in dienst
  - call: {alw: schakelaar}
    wissel: 5
    schakelaar: links
  - {within: 1 min, expect: {wisselcontrolelampje 5: dark}}
  - press: beginknop 4
  - press: eindknop 12
  - {within: 5 s, expect: {seinlampje 4: yellow}}
