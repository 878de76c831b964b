format: 1
title: The neighbour turns our right track for his train, and turns it back
layout: plans/rechterspoor.yaml
rules: [II-22, II-30]
steps:
  - expect: {rijrichtingslampje W uit: white, rijrichtingslampje W in: dark}
  - add train: 1
    from: W
  - within: 8 s
    expect: {rijrichtingslampje W uit: dark, rijrichtingslampje W in: white, trein 1: in C2T}
  - press: beginknop 4
  - press: eindknop W
  - during: 3 s
    expect: {sein 4: red}
  - pull: beginknop 4
  - press: beginknop 2
  - press: eindknop K
  - within: 5 min
    expect: {trein 1: in S1T, rijrichtingslampje W uit: white}
  - neighbour sets: {lijn W: switched off}
  - within: 12 s
    expect: {rijrichtingslampje W in: white flashing}
