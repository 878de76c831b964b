format: 1
title: Coupled ends are cranked one by one, and a clamped wissel stays where it is
layout: waalwijk
rules: [II-25]
steps:
  - timing: {walk: 20 s}
  - call: {functionaris: krukken}
    wissel: 9A
    stand: omgelegd
  - {within: 1 min, expect: {handkruk 9A: in, wissel 9A: open}}
  - {within: 1 min, expect: {functionaris: calling}}
  - answer: functionaris
  - {within: 1 min, expect: {functionaris: said gekrukt}}
  - expect: {wissel 9A: reverse, wissel 9B: normal, handkruk 9A: out, wisselcontrolelampje 9: white flashing}
  - call: {functionaris: klemmen}
    wissel: 3
  - {within: 2 min, expect: {functionaris: calling}}
  - answer: functionaris
  - {within: 1 min, expect: {functionaris: said geklemd}}
  - set: {wisselsleutel 3: up}
  - {during: 10 s, expect: {klem 3: on, wissel 3: normal}}
  - call: {functionaris: krukken}
    wissel: 3
    stand: omgelegd
  - {within: 1 min, expect: {functionaris: calling}}
  - answer: functionaris
  - {within: 1 min, expect: {functionaris: said kan niet}}
  - call: {functionaris: ontklemmen}
    wissel: 3
  - {within: 2 min, expect: {functionaris: calling}}
  - answer: functionaris
  - {within: 1 min, expect: {functionaris: said ontklemd}}
  - expect: {klem 3: off, wissel 3: reverse}
