format: 1
title: A driver who finds himself on verkeerd spoor stops for his lastgeving
layout: heidehoek
steps:
  - press: beginknop 16
  - press: eindknop 8
  - set: {beginknop 8: down}
  - press: eindknop A4
  - {add train: 1, from: A16}
  - {within: 6 min, expect: {machinist 1: calling, trein 1: in A4T}}
  - answer: machinist 1
  - {within: 30 s, expect: {machinist 1: said geen lastgeving VS}}
  - {during: 3 min, expect: {trein 1: standing, machinist 1: quiet}}
  - {call: {machinist 1: lastgeving VS}, spoor: A4}
  - {within: 5 min, expect: {trein 1: gone}}
