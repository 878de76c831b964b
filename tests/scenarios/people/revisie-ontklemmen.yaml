format: 1
title: Unclamping for the work, with a normaal-omgelegd schakelkastje
layout: waalwijk
rules: [IV-6, IV-9]
steps:
  - {start revision: wissel 3, schakelkastje: normaal-omgelegd, unclamp: yes, work: 9 min}
  # (5) and (7)
  - {within: 1 s, expect: {alw: calling}}
  - answer: alw
  - {within: 1 min, expect: {alw: said overleg ontkoppelen}}
  - call: {alw: werkcontract}
    wissel: 3
  - set: {wisselsleutel 3: down}
  - mark: wisselsleutel 3
  - call: {alw: klemmen}
    wissel: 3
  - {within: 2 min, expect: {alw: calling}}
  - answer: alw
  - {within: 1 min, expect: {alw: said geklemd}}
  - call: {alw: ontkoppelen}
    wissel: 3
  - {within: 2 min, expect: {alw: calling}}
  - answer: alw
  - {within: 1 min, expect: {alw: said ontkoppeld}}
  - expect: {schakelkastje 3: 0, wisselcontrolelampje 3: white flashing}
  - call: {alw: model 5028}
    wissel: 3
    dienst: in dienst
  - call: {alw: schakelaar}
    wissel: 3
    schakelaar: normaal
  - {within: 1 min, expect: {wisselcontrolelampje 3: dark}}
  - call: {alw: lampje gedoofd}
    wissel: 3
  - call: {alw: schakelaar}
    wissel: 3
    schakelaar: links
  - {within: 30 s, expect: {alw: said kan niet, schakelkastje 3: normaal}}
  - {within: 3 min, expect: {alw: calling}}
  - answer: alw
  - {within: 1 min, expect: {alw: said overleg ontklemmen}}
  - {during: 5 min, expect: {klem 3: on}}
  - call: {alw: schakelaar}
    wissel: 3
    schakelaar: 0
  - {within: 30 s, expect: {klem 3: off, wissel 3: open, wisselcontrolelampje 3: white flashing}}
  - {within: 4 min, expect: {alw: calling}}
  - answer: alw
  - {within: 1 min, expect: {alw: said geklemd}}
  - expect: {klem 3: on, wissel 3: normal, schakelkastje 3: 0}
  - call: {alw: schakelaar}
    wissel: 3
    schakelaar: normaal
  - {within: 30 s, expect: {wisselcontrolelampje 3: dark}}
  - {within: 4 min, expect: {alw: calling}}
  - answer: alw
  - {within: 1 min, expect: {alw: said overleg beproeven}}
