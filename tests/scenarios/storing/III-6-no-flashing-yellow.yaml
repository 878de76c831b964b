format: 1
title: On sight cannot be had into an occupied track, so the train goes past the signal at stop
layout: waalwijk
rules: [III-6, II-24]
steps:
  - fault: {relais 4 GR: stuck down}
  - occupy: sectie A14T
  - {add train: 4401, from: A4}
  - set: {beginknop 4: down}
  - press: eindknop 14
  - {during: 10 s, expect: {seinlampje 4: red, sein 4: red}}
  - set: {beginknop 4: middle}
  - call: {csp: storing sein}
    sein: 4
  - set: {wisselsleutel 1: down, wisselsleutel 5: down}
  - {within: 4 min, expect: {machinist 4401: calling}}
  - answer: machinist 4401
  - {within: 1 min, expect: {machinist 4401: said staat voor sein}}
  - call: {machinist 4401: lastgeving STS}
    sein: 4
  - {within: 3 min, expect: {trein 4401: in A14T, sectie 1BT: clear, sectie 5AT: clear}}
  - set: {wisselsleutel 1: middle, wisselsleutel 5: middle}
  - {within: 16 min, expect: {csp: calling}}
  - answer: csp
  - {within: 1 min, expect: {csp: said storing verholpen}}
  - set: {beginknop 4: down}
  - press: eindknop 14
  - {within: 5 s, expect: {seinlampje 4: yellow flashing}}
