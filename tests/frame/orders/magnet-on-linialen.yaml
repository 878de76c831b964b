title: spermagneet on linialen
format: 1
layout: plan.yaml
steps:
  - set: {wisselhandel 1: reverse}
  - wait: 2 s
  - expect: {spermagneet A: dead, anker A: up, seinkrukje A: locked}
  - set: {wisselstraatkrukje A-2: reverse}
  - expect: {anker A: down, wisselstraatkrukje A-2: held by spermagneet A, seinhandel A: locked}
  - set: {seinkrukje A: reverse}
  - set: {seinhandel A: reverse}
  - expect: {sein A: green}
  - {add train: 1, from: W, length: 70 m}
  - {within: 5 min, expect: {trein 1: in 1T}}
  - set: {seinhandel A: normal}
  - expect: {sein A: red, wisselhandel 1: locked}
  - {within: 2 min, expect: {sectie 2T: clear, sectie 2S: occupied}}
  - expect: {spermagneet A: dead}
  - {within: 1 min, expect: {sectie 2S: clear}}
  - wait: 1 s
  - expect: {spermagneet A: energised, anker A: down, wisselstraatkrukje A-2: locked}
  - set: {seinkrukje A: normal}
  - expect: {anker A: up, seinkrukje A: locked}
  - set: {wisselstraatkrukje A-2: normal}
  - set: {wisselhandel 1: normal}
  - {within: 5 s, expect: {wissel 1: normal}}
  - expect: {spermagneet A: dead, anker A: up}
