format: 1
title: A route is refused without its eiswissel, and locks it when it has it
layout: plans/inhaal.yaml
rules: [II-10]
steps:
  - set: {wisselsleutel 7: up}
  - wait: 4 s
  - press: beginknop 10
  - press: eindknop A12
  - during: 5 s
    expect: {sein 10: red, wissel 3A: normal}
  - set: {wisselsleutel 7: middle}
  - press: eindknop A12
  - within: 8 s
    expect: {sein 10: green flashing, wissel 7: normal, relais 7 LR: down}
  - fault: {wissel 7: detection lost}
  - expect: {sein 10: red}
