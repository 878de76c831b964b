format: 1
title: The ontgrendelknop through its red, flashing and white
layout: plans/rangeer.yaml
rules: [II-18]
steps:
  - press: beginknop 2
  - press: eindknop 6
  - within: 3 s
    expect: {sein 2: yellow, grendellampje G1: red}
  - set: {ontgrendelknop G1: down}
  - during: 3 s
    expect: {grendellampje G1: red, ontgrendeling G1: held, sein 2: yellow}
  - pull: beginknop 2
  - within: 3 s
    expect: {grendellampje G1: white flashing}
  - unlock: grendel G1
  - throw: {wissel 21: reverse}
  - expect: {grendellampje G1: white, wissel 21: reverse}
  - set: {ontgrendelknop G1: middle}
  - expect: {grendellampje G1: white flashing}
  - set: {beginknop 2: down}
  - press: eindknop 6
  - during: 3 s
    expect: {sein 2: red}
  - throw: {wissel 21: normal}
  - lock: grendel G1
  - expect: {grendellampje G1: dark}
  - press: eindknop 6
  - within: 3 s
    expect: {sein 2: yellow flashing}
  - fault: {grendel G1: detection lost}
  - expect: {sein 2: red}
