format: 1
title: The TSO has the switch put to 0 after each movement
layout: waalwijk
rules: [IV-4, IV-7]
steps:
  - {start revision: wissel 5, zero: yes}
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
  - {add train: 4401, from: A4}
  - press: beginknop 4
  - press: eindknop 14
  - {within: 3 min, expect: {alw: calling}}
  - answer: alw
  - {within: 1 min, expect: {alw: said overleg nulstand}}
  - expect: {sectie 5AT: clear, trein 4401: in A14T}
  - call: {alw: schakelaar}
    wissel: 5
    schakelaar: 0
  - {within: 30 s, expect: {wisselcontrolelampje 5: white flashing}}
