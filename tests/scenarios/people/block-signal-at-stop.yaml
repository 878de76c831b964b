format: 1
title: A driver passes a P-signal on a word, without a lastgeving
layout: heidehoek
steps:
  - fault: {sein P101: cannot clear}
  - {add train: 1, from: A4}
  - {within: 4 min, expect: {machinist 1: calling}}
  - answer: machinist 1
  - {within: 30 s, expect: {machinist 1: said sein P101}}
  - call: {machinist 1: verder rijden}
  - {within: 3 min, expect: {trein 1: at sein 4}}
  - call: {machinist 1: verder rijden}
  - {within: 30 s, expect: {machinist 1: said kan niet}}
