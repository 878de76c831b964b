format: 1
title: A flat crossing takes one route at a time
layout: plans/kruising.yaml
steps:
  - press: beginknop 2
  - press: eindknop A6
  - within: 2 s
    expect: {sein 2: green}
  - set: {beginknop 8: down}
  - press: eindknop A4
  - during: 3 s
    expect: {sein 8: red, sein 2: green}
  - set: {beginknop 8: middle}
  - occupy: sectie 1T
  - set: {beginknop 8: down}
  - press: eindknop A4
  - during: 3 s
    expect: {sein 8: red}
  - occupy: sectie A6T
  - clear: sectie 1T
  - wait: 1 s
  - press: eindknop A4
  - within: 2 s
    expect: {sein 8: yellow flashing}
