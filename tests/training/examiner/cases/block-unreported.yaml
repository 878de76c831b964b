format: 1
title: A block signal at stop is never reported
layout: heidehoek
steps:
  - fault: {sein P101: cannot clear}
  - {add train: 1, from: A4}
  - {within: 10 min, expect: {machinist 1: calling}}
  - answer: machinist 1
  - wait: 30 min
