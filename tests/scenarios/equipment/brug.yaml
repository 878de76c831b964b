format: 1
title: No route runs over an open bridge, and a train piloted onto it is lost
layout: plans/rangeer.yaml
rules: [II-18]
steps:
  - set: {brugknop B1: down}
  - unlock: brug B1
  - expect: {grendellampje B1: white}
  - press: beginknop 2
  - press: eindknop 6
  - add train: 1
    from: A2
  - within: 4 min
    expect: {machinist 1: calling, sein 2: red}
  - answer: machinist 1
  - call: {machinist 1: lastgeving STS}
    sein: 2
  - within: 3 min
    expect: {trein 1: wrecked}
