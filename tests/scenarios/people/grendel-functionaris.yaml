format: 1
title: The functionaris unlocks a grendel only when it is released, and locks it normal
layout: kanaalhaven
steps:
  - timing: {walk: 10 s, handwork: 5 s}
  - call: {functionaris: ontgrendelen}
    grendel: G1
  - {within: 1 min, expect: {functionaris: calling}}
  - answer: functionaris
  - {within: 30 s, expect: {functionaris: said kan niet, grendel G1: locked}}
  - {call: {functionaris: wissel omleggen}, wissel: 21, stand: omgelegd}
  - {within: 1 min, expect: {functionaris: calling}}
  - answer: functionaris
  - {within: 30 s, expect: {functionaris: said kan niet, wissel 21: normal}}
  - set: {ontgrendelknop G1: down}
  - {call: {functionaris: ontgrendelen}, grendel: G1}
  - {call: {functionaris: wissel omleggen}, wissel: 21, stand: omgelegd}
  - {within: 1 min, expect: {wissel 21: reverse, grendellampje G1: white}}
  - answer: functionaris
  - {within: 30 s, expect: {functionaris: said stand omgelegd}}
  - {call: {functionaris: grendelen}, grendel: G1}
  - {within: 1 min, expect: {functionaris: calling, wissel 21: normal, grendellampje G1: white flashing}}
  - answer: functionaris
  - {within: 30 s, expect: {functionaris: said gegrendeld}}
