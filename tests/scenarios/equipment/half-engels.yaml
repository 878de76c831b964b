format: 1
title: A half Engels wissel bars one way round
layout: plans/half-engels.yaml
steps:
  - press: beginknop 2
  - press: eindknop A8
  - within: 6 s
    expect: {sein 2: green flashing, wissel 1: reverse, wissel 3: reverse}
  - pull: beginknop 2
  - wait: 2 s
  - press: beginknop 4
  - press: eindknop A6
  - during: 6 s
    expect: {sein 4: red, vergrendelingslampje 1: dark}
  - press: eindknop A8
  - within: 6 s
    expect: {sein 4: green, wissel 3: normal}
  - press: beginknop 6
  - press: eindknop A2
  - during: 6 s
    expect: {sein 6: red, sein 4: green}
