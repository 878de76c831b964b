format: 1
title: An Engels wissel gives all four ways
layout: plans/engels.yaml
steps:
  - press: beginknop 2
  - press: eindknop A6
  - within: 6 s
    expect: {sein 2: green, wissel 1: normal, wissel 3: normal}
  - pull: beginknop 2
  - wait: 2 s
  - press: beginknop 2
  - press: eindknop A8
  - within: 6 s
    expect: {sein 2: green flashing, wissel 1: normal, wissel 3: reverse}
  - pull: beginknop 2
  - wait: 2 s
  - press: beginknop 4
  - press: eindknop A6
  - within: 6 s
    expect: {sein 4: green flashing, wissel 1: reverse, wissel 3: normal}
  - pull: beginknop 4
  - wait: 2 s
  - press: beginknop 8
  - press: eindknop A4
  - within: 6 s
    expect: {sein 8: green flashing, wissel 1: reverse, wissel 3: reverse}
  - pull: beginknop 8
  - wait: 2 s
