format: 1
title: II (24) b, the keys in the order of the route, then the eiswissel
layout: plans/eis.yaml
steps:
  - fault: {sein 2: cannot clear}
  - {add train: 1, from: A2}
  - {within: 5 min, expect: {trein 1: at sein 2}}
  - set: {beginknop 2: down}
  - press: eindknop A4
  - wait: 10 s
  - set: {beginknop 2: middle}
  - call: {csp: storing sein}
    sein: 2
  - wait: 30 s
  - set: {wisselsleutel 1: down}
  - wait: 2 s
  - set: {wisselsleutel 3: down}
  - call: {machinist 1: lastgeving STS}
    sein: 2
  - wait: 3 min
