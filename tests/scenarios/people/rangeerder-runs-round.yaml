format: 1
title: The rangeerder asks for the area, runs the locomotive round, and hands back
layout: kanaalhaven
steps:
  - timing: {handwork: 5 s}
  - press: beginknop 2
  - press: eindknop 12
  - {add train: 1, from: A2, to: A2, length: 100 m, platform: 1}
  - offers: {post Molenbroek: none}
  - {speak: {rangeerder: wil omlopen}, trein: 1}
  - answer: rangeerder
  - {within: 5 min, expect: {rangeerder: calling, trein 1: in S1T}}
  - answer: rangeerder
  - {within: 30 s, expect: {rangeerder: said verzoek rangeren}}
  - {during: 3 min, expect: {trein 1: parked, machinist 1: quiet, rangeerder: waiting}}
  - set: {schakelaar vrijgave rangeren R1: aan}
  - {within: 10 s, expect: {lampje vrijgave rangeren R1: white}}
  - {within: 5 min, expect: {trein 1: in S2T, sectie S1T: occupied}}
  - {within: 5 min, expect: {rangeerder: calling, lampje vrijgave rangeren R1: white flashing}}
  - answer: rangeerder
  - {within: 30 s, expect: {rangeerder: said kast normaal}}
  - set: {schakelaar vrijgave rangeren R1: uit}
  - press: beginknop 8
  - press: eindknop A2
  - {within: 6 min, expect: {trein 1: gone, sectie S1T: clear}}
