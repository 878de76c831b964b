format: 1
title: A revision without a schakelkastje, while nothing runs over the wissel
layout: waalwijk
rules: [IV-12, IV-13]
steps:
  - start revision: wissel 3
    traffic: no
    protect: 1 reverse, 5 reverse
    gevaartekens: eindknop A6
    work: 5 min
  - {within: 1 s, expect: {alw: calling}}
  - answer: alw
  - {within: 1 min, expect: {alw: said overleg ontkoppelen}}
  - set: {wisselsleutel 1: up, wisselsleutel 5: up}
  - mark: wisselsleutel 1
  - mark: wisselsleutel 5
  - mark: wisselsleutel 3
  - mark: eindknop A6
  - call: {alw: werkcontract}
    wissel: 3
  - call: {alw: ontkoppelen}
    wissel: 3
  - {within: 2 min, expect: {alw: calling}}
  - answer: alw
  - {within: 1 min, expect: {alw: said ontkoppeld}}
  - {during: 4 min, expect: {schakelkastje 3: none, wissel 3: open, wisselcontrolelampje 3: white flashing}}
  - {within: 2 min, expect: {alw: calling}}
  - answer: alw
  - {within: 1 min, expect: {alw: said overleg beproeven}}
  - call: {alw: aankoppelen}
    wissel: 3
  - {within: 2 min, expect: {alw: calling}}
  - answer: alw
  - {within: 1 min, expect: {alw: said aangekoppeld}}
  - call: {alw: beproeven}
    wissel: 3
  - {within: 30 s, expect: {alw: said sleutel omleggen, wisselcontrolelampje 3: dark}}
  - unmark: wisselsleutel 3
  - set: {wisselsleutel 3: up}
  - {within: 10 s, expect: {wissel 3: reverse, wisselcontrolelampje 3: dark}}
  - {during: 1 min, expect: {revisie 3: testing}}
  - set: {wisselsleutel 3: down}
  - {within: 15 s, expect: {alw: calling}}
  - answer: alw
  - {within: 1 min, expect: {alw: said beproeving geslaagd}}
  - call: {alw: gereedmelding}
    wissel: 3
  - {within: 30 s, expect: {revisie 3: finished}}
