format: 1
title: A train waits for an open bridge
layout: kanaalhaven
steps:
  - timing: {ship: 6 min}
  - set: {brugknop B1: down}
  - call: {brugwachter: brug openen}
    brug: B1
  - wait: 30 s
  - {add train: 1, from: A2, platform: 1, to: A2}
  - wait: 6 min
  - expect: {brug B1: unlocked, trein 1: at sein 2}
