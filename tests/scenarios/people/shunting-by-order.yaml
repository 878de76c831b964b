format: 1
title: The treindienstleider has a wissel thrown and a driver shunt past a white signal
layout: kanaalhaven
steps:
  - timing: {handwork: 5 s}
  - press: beginknop 2
  - press: eindknop 12
  - {add train: 1, from: A2, length: 100 m}
  - offers: {post Molenbroek: none}
  - {call: {rangeerder: rangeren toegestaan}, gebied: R1}
  - {within: 30 s, expect: {rangeerder: said kan niet}}
  - {within: 5 min, expect: {trein 1: at sein 12}}
  - set: {schakelaar vrijgave rangeren R1: aan}
  - {call: {rangeerder: rangeren toegestaan}, gebied: R1}
  - {within: 4 min, expect: {machinist 1: calling}}
  - answer: machinist 1
  - {within: 30 s, expect: {machinist 1: said beeld wit}}
  - call: {machinist 1: keren}
  - {call: {machinist 1: rangeren}, voorbij: wissel 1}
  - {within: 3 min, expect: {trein 1: parked, sectie 1T: clear, sectie S0T: occupied}}
  - {call: {rangeerder: wissel omleggen}, wissel: 1, stand: omgelegd}
  - {call: {machinist 1: verder rijden}}
  - {within: 1 min, expect: {machinist 1: said kan niet}}
  - {during: 3 min, expect: {machinist 1: quiet, wissel 1: reverse, kast R1: rangeren}}
  - call: {rangeerder: rangeren beëindigen}
  - {within: 30 s, expect: {kast R1: normaal}}
  - set: {schakelaar vrijgave rangeren R1: uit}
  - {call: {machinist 1: verder als trein}, naar: A2}
  - call: {machinist 1: verder rijden}
  - {within: 2 min, expect: {trein 1: at sein 4}}
