format: 1
title: From the buffer stop the rangeerder draws forward over the hand wissel, and sets back
layout: molenbroek
steps:
  - press: beginknop 6
  - press: eindknop 48
  - {add train: 1, from: A6, length: 80 m, electric: no}
  - {within: 8 min, expect: {trein 1: at sein 48}}
  - call: {machinist 1: keren}
  - press: beginknop 16
  - press: eindknop A10
  - {within: 5 min, expect: {trein 1: in B10T}}
  - {call: {rangeerder: verplaatsen}, trein: 1, spoor: loswal}
  - {within: 5 min, expect: {rangeerder: calling, trein 1: in A10T, grendellampje G1: dark}}
  - answer: rangeerder
  - set: {ontgrendelknop G1: down}
  - {within: 6 min, expect: {rangeerder: calling, grendellampje G1: white flashing}}
  - answer: rangeerder
  - {within: 30 s, expect: {rangeerder: said spoor loswal, sectie 101T: clear}}
