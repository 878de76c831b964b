format: 1
title: II (20) d, a key forces one of two ways of a doorgekoppelde route
layout: plans/doorkoppelen.yaml
steps:
  - set: {wisselsleutel 1: up}
  - wait: 5 s
  - press: beginknop 2
  - press: eindknop A12
  - wait: 15 s
  - expect: {seinlampje 2: yellow, seinlampje 10: yellow}
  - {add train: 1, from: A2, to: A12}
  - {within: 10 min, expect: {trein 1: gone}}
  - set: {wisselsleutel 1: middle}
