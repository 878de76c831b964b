format: 1
title: A verzoekwissel is thrown if it is free, and does not hold the route up if not
layout: plans/inhaal.yaml
rules: [II-10]
steps:
  - set: {wisselsleutel 3: up}
  - wait: 8 s
  - press: beginknop 2
  - press: eindknop 10
  - within: 6 s
    expect: {sein 2: yellow, wissel 3A: reverse}
  - set: {wisselsleutel 3: middle}
  - within: 8 s
    expect: {wissel 3B: normal, vergrendelingslampje 3A: dark}
  - press: beginknop 10
  - press: eindknop A12
  - within: 9 s
    expect: {sein 10: green flashing}
