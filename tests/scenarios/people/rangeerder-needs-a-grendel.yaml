format: 1
title: For the factory siding the rangeerder asks for its grendel
layout: kanaalhaven
steps:
  - timing: {handwork: 5 s}
  - press: beginknop 2
  - press: eindknop 6
  - {add train: 1, from: A2, length: 60 m}
  - {call: {rangeerder: verplaatsen}, trein: 1, spoor: fabriek}
  - {within: 5 min, expect: {rangeerder: calling}}
  - answer: rangeerder
  - {within: 30 s, expect: {rangeerder: said verzoek ontgrendelen}}
  - set: {ontgrendelknop G1: down}
  - {within: 10 s, expect: {grendellampje G1: white}}
  - {within: 5 min, expect: {grendellampje G1: white flashing, sectie 21T: clear, sectie S0T: clear}}
  - answer: rangeerder
  - {within: 30 s, expect: {rangeerder: said gegrendeld}}
  - {call: {rangeerder: verplaatsen}, trein: 1, spoor: A2T}
  - {within: 30 s, expect: {rangeerder: calling}}
  - answer: rangeerder
  - {within: 30 s, expect: {rangeerder: said kan niet}}
