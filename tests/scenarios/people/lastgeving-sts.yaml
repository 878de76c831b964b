format: 1
title: A lastgeving takes one train past one signal, on sight
layout: waalwijk
rules: [II-24]
steps:
  - {add train: 4401, from: A4}
  - {within: 3 min, expect: {trein 4401: at sein 4}}
  - {during: 55 s, expect: {machinist 4401: quiet}}
  - {within: 10 s, expect: {machinist 4401: calling}}
  - answer: machinist 4401
  - {within: 1 min, expect: {machinist 4401: said staat voor sein}}
  - set: {wisselsleutel 1: down, wisselsleutel 5: down}
  - call: {machinist 4401: lastgeving STS}
    sein: 4
  - {during: 10 s, expect: {trein 4401: standing, telefoon: busy}}
  - {within: 10 s, expect: {machinist 4401: may pass 4}}
  # 140 m at 30 km/h takes 17 s
  - {within: 15 s, expect: {sectie 1BT: occupied, sein 4: red}}
  - {during: 16 s, expect: {sectie A14T: clear}}
  - {within: 2 min, expect: {trein 4401: at sein 14}}
  - {within: 70 s, expect: {machinist 4401: calling}}
  - answer: machinist 4401
  - {within: 1 min, expect: {machinist 4401: said sein 14}}
