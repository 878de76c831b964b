format: 1
title: On sight a driver stops for a train that stands across a crossing
layout: plans/kruising.yaml
steps:
  - press: beginknop 2
  - press: eindknop A6
  - add train: 1
    from: A2
    length: 300 m
    speed: 20 km/h
  - within: 4 min
    expect: {trein 1: in A6T}
  - hold train: 1
  - within: 1 min
    expect: {trein 1: standing}
  - fault: {relais K1 NLR: stuck up}
  - set: {beginknop 4: down}
  - press: eindknop A8
  - add train: 2
    from: A4
  - within: 3 min
    expect: {trein 2: in 1T}
  - wait: 1 min
  - during: 10 s
    expect: {trein 2: standing, sectie A8T: clear}
  - release train: 1
  - within: 4 min
    expect: {trein 2: gone}
