format: 1
title: The crew declares a vehicle that may not work the track circuits
layout: waalwijk
rules: [I-3]
timetable:
  trains:
    - {number: 90001, from: A4, at: 8:05, length: 12 m, reliable detection: no}
steps:
  - {during: 2 min, expect: {telefoon: idle}}
  - {within: 2 min, expect: {machinist 90001: calling}}
  - answer: machinist 90001
  - {within: 1 min, expect: {machinist 90001: said detectie onbetrouwbaar}}
  - expect: {trein 90001: due}
