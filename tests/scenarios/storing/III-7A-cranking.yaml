format: 1
title: A wissel with a dead motor is cranked for one train, and cranked back
layout: waalwijk
rules: [III-7, II-24]
steps:
  - timing: {technician: 30 min}
  - fault: {wissel 5A: motor dead}
  - {add train: 4401, from: A4}
  - press: beginknop 4
  - press: eindknop 12
  - {during: 15 s, expect: {seinlampje 4: red, wisselcontrolelampje 5: white flashing}}
  - pull: beginknop 4
  - set: {wisselsleutel 5: down}
  - wait: 8 s
  - set: {wisselsleutel 5: up}
  - wait: 8 s
  - expect: {wisselcontrolelampje 5: white flashing}
  - set: {wisselsleutel 5: down}
  - {within: 10 s, expect: {wisselcontrolelampje 5: dark}}
  - set: {wisselsleutel 5: middle}
  - mark: wisselsleutel 5
  - call: {csp: storing wissel}
    wissel: 5
  - call: {functionaris: krukken}
    wissel: 5A
    stand: omgelegd
  - {within: 10 min, expect: {functionaris: calling}}
  - answer: functionaris
  - {within: 1 min, expect: {functionaris: said gekrukt}}
  - call: {functionaris: krukken}
    wissel: 5B
    stand: omgelegd
  - {within: 10 min, expect: {functionaris: calling}}
  - answer: functionaris
  - {within: 1 min, expect: {functionaris: said gekrukt}}
  - unmark: wisselsleutel 5
  - set: {wisselsleutel 1: down, wisselsleutel 5: up}
  - mark: wisselsleutel 5
  - answer: machinist 4401
  - call: {machinist 4401: lastgeving STS}
    sein: 4
  - {within: 3 min, expect: {trein 4401: at sein 12}}
  - unmark: wisselsleutel 5
  - set: {wisselsleutel 1: middle, wisselsleutel 5: down}
  - mark: wisselsleutel 5
  - call: {functionaris: krukken}
    wissel: 5B
    stand: normaal
  - {within: 10 min, expect: {functionaris: calling}}
  - answer: functionaris
  - {within: 1 min, expect: {functionaris: said gekrukt}}
  - call: {functionaris: krukken}
    wissel: 5A
    stand: normaal
  - {within: 10 min, expect: {functionaris: calling}}
  - answer: functionaris
  - {within: 1 min, expect: {functionaris: said gekrukt}}
  - expect: {wisselcontrolelampje 5: dark}
  - {within: 40 min, expect: {csp: calling}}
  - answer: csp
  - {within: 1 min, expect: {csp: said storing verholpen}}
  - unmark: wisselsleutel 5
  - set: {wisselsleutel 5: up}
  - {within: 10 s, expect: {wissel 5A: reverse, wissel 5B: reverse, wisselcontrolelampje 5: dark}}
