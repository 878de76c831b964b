title: nokken 104/105
format: 1
layout: plan.yaml
steps:
  - set: {wisselhandel 1: reverse}
  - wait: 2 s
  - set: {wisselstraatkrukje A-2: reverse}
    say: Nokken 101 bar the krukjes until the venster is pressed.
  - expect: {wisselstraatkrukje A-2: normal, venster A: white, haak A: up}
  - press: vensterknop A
  - expect: {venster A: red, haak A: down, seinhandel A: locked}
  - set: {wisselstraatkrukje A-2: reverse}
  - expect: {wisselstraatkrukje A-2: held by haak A, wisselhandel 2: held by wisselstraatkrukje A-2}
  - set: {seinhandel A: reverse}
  - expect: {sein A: green, sein Av: green}
  - {add train: 1, from: W, length: 70 m}
  - {within: 5 min, expect: {trein 1: in 1T}}
  - set: {seinhandel A: normal}
  - expect: {sein A: red, wisselhandel 1: locked}
  - {within: 2 min, expect: {sectie 2T: clear, sectie 2S: occupied}}
  - set: {wisselstraatkrukje A-2: normal}
  - expect: {wisselstraatkrukje A-2: reverse, venster A: red}
  - {within: 1 min, expect: {sectie 2S: clear}}
  - wait: 1 s
  - expect: {venster A: white, haak A: up, seinhandel A: locked}
  - set: {wisselstraatkrukje A-2: normal}
  - set: {wisselhandel 1: normal}
  - {within: 5 s, expect: {wissel 1: normal}}
  - expect: {wisselstraatkrukje A-1: held by vensterknop A}
