title: haak and krukje
format: 1
layout: plan.yaml
steps:
  - set: {wisselhandel 1: reverse}
  - wait: 2 s
  - press: vensterknop A
  - expect: {venster A: white, vensterknop A: held by haakkrukje A, haak A: up}
  - set: {haakkrukje A: reverse}
  - press: vensterknop A
  - expect: {venster A: red, haak A: down, haakkrukje A: held by venster A}
  - set: {wisselstraatkrukje A-2: reverse}
  - set: {seinhandel A: reverse}
  - expect: {sein A: green}
  - {add train: 1, from: W, length: 70 m}
  - {within: 5 min, expect: {trein 1: in 1T}}
  - set: {seinhandel A: normal}
  - expect: {sein A: red, wisselhandel 1: locked}
  - {within: 2 min, expect: {sectie 2T: clear, sectie 2S: occupied}}
  - expect: {haakkrukje A: locked}
  - {within: 1 min, expect: {sectie 2S: clear}}
  - wait: 1 s
  - expect: {venster A: white, haak A: down, wisselstraatkrukje A-2: held by haak A}
  - set: {haakkrukje A: normal}
  - expect: {haak A: up}
  - set: {wisselstraatkrukje A-2: normal}
  - set: {wisselhandel 1: normal}
  - {within: 5 s, expect: {wissel 1: normal}}
