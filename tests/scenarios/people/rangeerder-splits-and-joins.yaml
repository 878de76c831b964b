format: 1
title: The rangeerder leaves wagons on the quay, and fetches them again
layout: kanaalhaven
timetable: {repeat: 60 min, trains: []}
steps:
  - timing: {handwork: 5 s}
  - press: beginknop 2
  - press: eindknop 12
  - {add train: 1, from: A2, length: 100 m}
  - offers: {post Molenbroek: none}
  - {within: 5 min, expect: {trein 1: at sein 12}}
  - set: {schakelaar vrijgave rangeren R1: aan}
  - {call: {rangeerder: splitsen}, trein: 1, meter: 50, achterdeel: 2}
  - {call: {rangeerder: verplaatsen}, trein: 1, spoor: kade}
  - {within: 3 min, expect: {grendelindicatielampje R1: white, wissel 23: reverse}}
  - {within: 5 min, expect: {kast R1: normaal, grendel G2: locked, sectie A16T: clear, trein 2: in S1T}}
  - answer: rangeerder
  - {within: 1 min, expect: {rangeerder: said spoor kade}}
  - {call: {rangeerder: combineren}, trein: 1, met: 2}
  - {within: 6 min, expect: {trein 2: gone, trein 1: in S1T, kast R1: normaal, grendel G2: locked}}
  - expect: {machinist 1: quiet}
