format: 1
title: The signal clears for no route at all, so the train goes past it at stop
layout: waalwijk
rules: [III-5, II-24]
steps:
  - fault: {sein 4: cannot clear}
  - {add train: 4401, from: A4}
  - press: beginknop 4
  - press: eindknop 14
  - {during: 10 s, expect: {seinlampje 4: red}}
  - pull: beginknop 4
  - press: beginknop 4
  - press: eindknop 12
  - {during: 15 s, expect: {seinlampje 4: red}}
  - pull: beginknop 4
  - set: {beginknop 4: down}
  - press: eindknop 14
  - {during: 15 s, expect: {seinlampje 4: red}}
  - set: {beginknop 4: middle}
  - call: {csp: storing sein}
    sein: 4
  - set: {wisselsleutel 1: down, wisselsleutel 5: down}
  - {within: 4 min, expect: {machinist 4401: calling}}
  - answer: machinist 4401
  - {within: 1 min, expect: {machinist 4401: said staat voor sein}}
  - call: {machinist 4401: lastgeving STS}
    sein: 4
  - {within: 3 min, expect: {trein 4401: at sein 14}}
  - set: {wisselsleutel 1: middle, wisselsleutel 5: middle}
  - {within: 16 min, expect: {csp: calling}}
  - answer: csp
  - {within: 1 min, expect: {csp: said storing verholpen}}
  - press: beginknop 4
  - press: eindknop 12
  - {within: 10 s, expect: {seinlampje 4: yellow}}
