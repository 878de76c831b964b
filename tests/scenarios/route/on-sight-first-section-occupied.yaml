format: 1
title: With the first section occupied on sight stays until the knob is turned back
layout: waalwijk
rules: [II-14]
steps:
  - occupy: sectie 9AT
  - set: {beginknop 14: down}
  - press: eindknop A16
  - within: 3 s
    expect: {sein 14: yellow flashing}
  - clear: sectie 9AT
  - during: 10 s
    expect: {sein 14: yellow flashing}
  - set: {beginknop 14: middle}
  - during: 115 s
    expect: {sein 14: red, vergrendelingslampje 11B: red}
  - within: 10 s
    expect: {vergrendelingslampje 11B: dark}
