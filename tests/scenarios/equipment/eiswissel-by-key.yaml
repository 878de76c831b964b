format: 1
title: A key throws the required wissel too
layout: plans/inhaal.yaml
rules: [II-20]
steps:
  - set: {wisselsleutel 7: up}
  - wait: 4 s
  - set: {wisselsleutel 7: middle}
  - set: {wisselsleutel 3: up}
  - within: 5 s
    expect: {wissel 7: normal}
  - set: {wisselsleutel 3: middle}
  - within: 5 s
    expect: {vergrendelingslampje 7: dark}
