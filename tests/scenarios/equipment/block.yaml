format: 1
title: Block signals follow the trains, and fall before a movement on verkeerd spoor
layout: plans/dubbelspoor.yaml
rules: [II-22]
steps:
  - expect: {sein P1: green, sein P3: yellow}
  - occupy: sectie A2T
  - expect: {sein P1: yellow, sein P3: red}
  - clear: sectie A2T
  - press: beginknop 4
  - press: eindknop W
  - during: 2 s
    expect: {sein 4: red}
  - pull: beginknop 4
  - set: {beginknop 4: down}
  - press: eindknop W
  - within: 2 s
    expect: {sein 4: yellow flashing, sein P3: red, sein P1: red}
