format: 1
title: With the green lamp out the rangeerder ends his movement, hands back and asks again
layout: kanaalhaven
steps:
  - timing: {handwork: 5 s}
  - press: beginknop 2
  - press: eindknop 12
  - {add train: 1, from: A2, length: 100 m}
  - offers: {post Molenbroek: none}
  - {within: 5 min, expect: {trein 1: at sein 12}}
  - set: {schakelaar vrijgave rangeren R1: aan}
  - {call: {rangeerder: verplaatsen}, trein: 1, spoor: 2}
  - {within: 3 min, expect: {sectie S1T: clear}}
  - set: {schakelaar vrijgave rangeren R1: uit}
  - expect: {lampje vrijgave rangeren R1: white flashing, kast R1: rangeren}
  - {within: 2 min, expect: {lampje vrijgave rangeren R1: dark, rangeerder: calling, trein 1: parked}}
  - answer: rangeerder
  - {within: 30 s, expect: {rangeerder: said verzoek rangeren}}
  - set: {schakelaar vrijgave rangeren R1: aan}
  - {within: 4 min, expect: {trein 1: in S2T, rangeerder: calling}}
