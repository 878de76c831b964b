format: 1
title: Under vrijgave rangeren a locomotive runs round its train
layout: plans/rangeer.yaml
rules: [II-28]
steps:
  - press: beginknop 2
  - press: eindknop 6
  - press: beginknop 6
  - press: eindknop 12
  - add train: 1
    from: A2
    length: 100 m
  - expect: {lampje vrijgave rangeren R1: red}
  - within: 4 min
    expect: {trein 1: at sein 12}
  - expect: {lampje vrijgave rangeren R1: dark}
  - set: {schakelaar vrijgave rangeren R1: aan}
  - expect: {lampje vrijgave rangeren R1: white flashing, kastlampje R1 toestemming: green, sein 12: red}
  - work: {kast R1: rangeren}
  - expect: {lampje vrijgave rangeren R1: white, sein 12: white, sein 16: white}
  - split train: 1
    after: 20 m
    rear: 2
  - shunt train: 1
    past: wissel 3
  - within: 1 min
    expect: {trein 1: moving}
  - within: 2 min
    expect: {trein 1: parked}
  - set: {wisselsleutel 3: up}
  - during: 4 s
    expect: {wissel 3: normal, sectie 3T: clear, trein 2: in S1T}
  - set: {wisselsleutel 3: middle}
  - throw: {wissel 3: reverse, wissel 1: reverse}
  - turn train: 1
  - shunt train: 1
    past: wissel 1
  - within: 3 min
    expect: {trein 1: in S2T}
  - within: 2 min
    expect: {trein 1: parked}
  - throw: {wissel 1: normal}
  - turn train: 1
  - join train: 1
  - within: 4 min
    expect: {trein 2: gone, trein 1: parked}
  - work: {kast R1: normaal}
  - expect: {lampje vrijgave rangeren R1: white flashing, sein 8: red}
  - set: {schakelaar vrijgave rangeren R1: uit}
  - expect: {lampje vrijgave rangeren R1: dark}
  - turn train: 1
  - start train: 1
    to: A2
  - press: beginknop 8
  - press: eindknop 4
  - press: beginknop 4
  - press: eindknop A2
  - within: 5 min
    expect: {trein 1: gone, sectie S1T: clear}
