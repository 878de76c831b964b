format: 1
title: The rijrichtingsschakelaar turns a free line, and the UIT switch switches it off
layout: plans/linkerspoor.yaml
rules: [II-22, II-30]
steps:
  - press: beginknop 4
  - press: eindknop W
  - during: 2 s
    expect: {sein 4: red, sein P1: green}
  - set: {rijrichtingsschakelaar W: links}
  - expect: {lampje rijrichtingsschakelaar W: white flashing}
  - within: 6 s
    expect: {lampje rijrichtingsschakelaar W: dark, sein P1: red, sein P2: green}
  - press: eindknop W
  - within: 3 s
    expect: {sein 4: green, lampje rijrichtingsschakelaar W: red}
  - set: {rijrichtingsschakelaar W: rechts}
  - during: 10 s
    expect: {sein 4: green}
  - set: {rijrichtingsschakelaar W: links}
  - pull: beginknop 4
  - occupy: sectie A2T
  - set: {schakelaar UIT W: uit}
  - expect: {lampje UIT W: white flashing}
  - within: 6 s
    expect: {lampje UIT W: white, rijrichting W: geen, sein P2: red, sein P1: yellow}
  - set: {schakelaar UIT W: in}
  - during: 20 s
    expect: {lampje UIT W: white flashing, rijrichting W: geen}
  - clear: sectie A2T
  - within: 6 s
    expect: {lampje UIT W: dark, rijrichting W: uit}
  - set: {rijrichtingsschakelaar W: rechts}
  - within: 6 s
    expect: {rijrichting W: in, lampje rijrichtingsschakelaar W: dark}
