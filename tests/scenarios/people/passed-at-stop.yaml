format: 1
title: A driver who cannot stop for a signal that is taken back rings, and waits
layout: waalwijk
steps:
  - press: beginknop 4
  - press: eindknop 14
  - press: beginknop 14
  - press: eindknop A16
  - wait: 2 s
  - {add train: 801, from: A4}
  - {within: 2 min, expect: {sectie A4T: occupied}}
  - wait: 12 s
  - pull: beginknop 4
  - {within: 20 s, expect: {machinist 801: calling}}
  - answer: machinist 801
  - {within: 1 min, expect: {machinist 801: said sein voorbijgereden}}
  - {within: 1 min, expect: {trein 801: standing}}
  - {during: 2 min, expect: {trein 801: standing}}
  - call: {machinist 801: verder rijden}
  - {within: 20 s, expect: {trein 801: moving}}
