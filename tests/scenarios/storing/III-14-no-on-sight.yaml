format: 1
title: Without the codegever a signal does not clear for on sight
layout: waalwijk
rules: [III-14, II-24]
steps:
  - fault: {codegever: failed}
  - {add train: 4401, from: A4}
  - set: {beginknop 4: down}
  - press: eindknop 14
  - {during: 10 s, expect: {lampje codegever: red, sein 4: red}}
  - set: {beginknop 4: middle}
  - call: {csp: storing codegever}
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
  - set: {beginknop 4: down}
  - press: eindknop 14
  - {within: 5 s, expect: {sein 4: yellow flashing}}
