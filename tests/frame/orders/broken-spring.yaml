title: nokken 104/105
format: 1
layout: plan.yaml
steps:
  - set: {wisselhandel 1: reverse}
  - wait: 2 s
  - press: vensterknop A
  - set: {wisselstraatkrukje A-2: reverse}
  - set: {seinhandel A: reverse}
  - fault: {asveer A: broken}
  - {add train: 1, from: W, length: 70 m}
  - {within: 5 min, expect: {trein 1: in 1T}}
  - set: {seinhandel A: normal}
  - expect: {sein A: red, wisselhandel 1: locked}
  - {within: 2 min, expect: {sectie 2T: clear, sectie 2S: occupied}}
  - {within: 1 min, expect: {sectie 2S: clear}}
  - wait: 1 s
  - expect: {venster A: white, haak A: down, wisselstraatkrukje A-2: held by haak A}
  - set: {hulpliniaal A: reverse}
  - expect: {hulpliniaal A: held by zegel A, haak A: down}
  - set: {zegel A: broken}
  - set: {hulpliniaal A: reverse}
  - expect: {haak A: up}
  - set: {wisselstraatkrukje A-2: normal}
  - set: {wisselhandel 1: normal}
  - {within: 5 s, expect: {wissel 1: normal}}
  - set: {hulpliniaal A: normal}
  - set: {zegel A: intact}
  - expect: {zegel A: broken, haak A: down}
  - {call: {csp: storing vasthouding}, vasthouding: A}
  - {within: 20 min, expect: {zegel A: intact, haak A: up}}
