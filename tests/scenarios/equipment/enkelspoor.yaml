format: 1
title: On enkelspoor the first post to set a route has the line
layout: plans/enkelspoor.yaml
rules: [II-22]
steps:
  - expect: {rijrichtingslampje W: dark, sein P1: red, sein P2: red}
  - add train: 1
    from: W
    platform: 1
    to: W
  - within: 2 s
    expect: {rijrichtingslampje W: red, sein P1: green, vooraankondigingslampje 2: yellow}
  - set: {beginknop 4: down}
  - press: eindknop W
  - during: 5 s
    expect: {sein 4: red}
  - set: {beginknop 4: middle}
  - press: beginknop 2
  - press: eindknop K
  - within: 8 min
    expect: {trein 1: at sein 4, rijrichtingslampje W: dark}
  - press: beginknop 4
  - press: eindknop W
  - add train: 2
    from: W
  - within: 3 s
    expect: {sein 4: green, sein P2: green, trein 2: queued}
  - within: 3 min
    expect: {trein 1: in C2T}
  - expect: {trein 2: queued, vooraankondigingslampje 2: dark}
  - within: 2 min
    expect: {trein 2: in C2T}
