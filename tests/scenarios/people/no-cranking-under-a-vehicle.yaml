format: 1
title: Nobody cranks a wissel under a vehicle, or past an obstruction
layout: waalwijk
steps:
  - timing: {walk: 20 s}
  - occupy: sectie 3T
  - call: {functionaris: krukken}
    wissel: 3
    stand: omgelegd
  - {during: 2 min, expect: {wissel 3: normal}}
  - {within: 1 s, expect: {functionaris: calling}}
  - answer: functionaris
  - {within: 1 min, expect: {functionaris: said kan niet}}
  - clear: sectie 3T
  - fault: {wissel 3: obstructed}
  - call: {functionaris: krukken}
    wissel: 3
    stand: omgelegd
  - {within: 2 min, expect: {functionaris: calling}}
  - answer: functionaris
  - {within: 1 min, expect: {functionaris: said kan niet}}
  - call: {functionaris: wissel onderzoeken}
    wissel: 3
  - {within: 2 min, expect: {functionaris: calling}}
  - answer: functionaris
  - {within: 1 min, expect: {functionaris: said gebrek versperd}}
  - call: {functionaris: sectie onderzoeken}
    sectie: 3T
  - {within: 2 min, expect: {functionaris: calling}}
  - answer: functionaris
  - {within: 1 min, expect: {functionaris: said sectie onberijdbaar}}
