title: haak and krukje
format: 1
layout: plan.yaml
steps:
  - set: {wisselhandel 1: reverse}
  - wait: 2 s
  - fault: {venster A: does not come free}
  - set: {haakkrukje A: reverse}
  - press: vensterknop A
  - set: {wisselstraatkrukje A-2: reverse}
  - set: {seinhandel A: reverse}
  - {add train: 1, from: W, length: 70 m}
  - {within: 5 min, expect: {trein 1: in 1T}}
  - set: {seinhandel A: normal}
  - expect: {sein A: red, wisselhandel 1: locked}
  - {within: 2 min, expect: {sectie 2T: clear, sectie 2S: occupied}}
  - {within: 1 min, expect: {sectie 2S: clear}}
  - wait: 1 s
  - press: hulpknop A
  - {during: 1 min, expect: {venster A: red, seinhandel A: locked}}
  - set: {zegel A: broken}
  - press: hulpknop A
  - expect: {venster A: white}
  - set: {haakkrukje A: normal}
  - set: {wisselstraatkrukje A-2: normal}
  - set: {wisselhandel 1: normal}
  - {within: 5 s, expect: {wissel 1: normal}}
