format: 1
title: A flicker of the first section frees nothing
layout: waalwijk
rules: [II-13]
steps:
  - occupy: sectie A4T
  - press: beginknop 4
  - press: eindknop 14
  - within: 3 s
    expect: {sein 4: yellow}
  - occupy: sectie 1BT
  - clear: sectie 1BT
  - during: 110 s
    expect: {sein 4: red, vergrendelingslampje 1B: red, vergrendelingslampje 5A: red}
  - within: 15 s
    expect: {vergrendelingslampje 5A: dark}
