format: 1
title: A locomotive runs round on the junction, over wissels that are held
layout: molenbroek
steps:
  - press: beginknop 6
  - press: eindknop 64
  - {add train: 1, from: A6, length: 250 m}
  - {call: {rangeerder: omlopen}, trein: 1}
  - {within: 8 min, expect: {rangeerder: calling}}
  - answer: rangeerder
  - set: {schakelaar vrijgave rangeren R1: aan}
  - {within: 3 min, expect: {sectie 57T: occupied}}
  - {within: 12 min, expect: {rangeerder: calling}}
  - answer: rangeerder
  - {within: 30 s, expect: {rangeerder: said rangeren gereed}}
  - {within: 3 min, expect: {trein 1: at sein 32}}
