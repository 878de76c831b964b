format: 1
title: A driver reports the wissel that he has run through
layout: waalwijk
rules: [III-7]
steps:
  - {add train: 4401, from: A4}
  - set: {wisselsleutel 1: up}
  - {within: 3 min, expect: {trein 4401: at sein 4}}
  - call: {machinist 4401: lastgeving STS}
    sein: 4
  - {within: 1 min, expect: {machinist 4401: calling}}
  - answer: machinist 4401
  - {within: 1 min, expect: {machinist 4401: said wissel opengereden}}
  - expect: {machinist 4401: said wissel 1B, wisselcontrolelampje 1: white flashing}
