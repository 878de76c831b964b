format: 1
title: A driver stops short of a wissel and reports how it really lies
layout: waalwijk
rules: [III-7]
steps:
  - set: {wisselsleutel 5: up}
  - fault: {wissel 5A: detection lost}
  - {add train: 4401, from: A4}
  - call: {machinist 4401: stoppen voor wissel}
    wissel: 5A
  - call: {machinist 4401: lastgeving STS}
    sein: 4
  - {within: 4 min, expect: {machinist 4401: calling}}
  - answer: machinist 4401
  - {within: 1 min, expect: {machinist 4401: said stand omgelegd}}
  - {during: 1 min, expect: {trein 4401: at wissel 5A, machinist 4401: said richting links}}
  - call: {machinist 4401: verder rijden}
  - {within: 2 min, expect: {trein 4401: at sein 12}}
