format: 1
title: A joint inside the vrije ruimte holds the wissel until the next section is left
layout: plans/inhaal.yaml
rules: [II-12]
steps:
  - press: beginknop 2
  - press: eindknop 10
  - within: 6 s
    expect: {sein 2: yellow}
  - occupy: sectie 1T
  - occupy: sectie S2T
  - clear: sectie 1T
  - during: 5 s
    expect: {bezetspoorlampje 1T: dark, vergrendelingslampje 1: red}
  - clear: sectie S2T
  - within: 2 s
    expect: {vergrendelingslampje 1: dark}
  - press: beginknop 2
  - press: eindknop 8
  - within: 6 s
    expect: {sein 2: yellow}
  - occupy: sectie S2T
  - expect: {sein 2: red}
