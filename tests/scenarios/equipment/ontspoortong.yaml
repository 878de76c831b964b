format: 1
title: An ontspoortong is closed for a route, and derails what comes without one
layout: plans/inhaal.yaml
steps:
  - add train: 1
    from: A14
    length: 40 m
  - press: beginknop 14
  - press: eindknop 6
  - within: 6 s
    expect: {sein 14: yellow, wissel 7: reverse}
  - within: 2 min
    expect: {trein 1: at sein 6}
  - set: {wisselsleutel 7: down}
  - add train: 2
    from: A14
    length: 40 m
  - within: 2 min
    expect: {machinist 2: calling}
  - answer: machinist 2
  - call: {machinist 2: lastgeving STS}
    sein: 14
  - within: 3 min
    expect: {trein 2: wrecked}
