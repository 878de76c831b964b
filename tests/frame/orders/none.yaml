title: none
format: 1
layout: plan.yaml
steps:
  - set: {wisselhandel 1: reverse}
  - wait: 2 s
  - set: {wisselstraatkrukje A-2: reverse}
  - set: {seinhandel A: reverse}
  - expect: {sein A: green, wisselstraatkrukje A-2: held by seinhandel A}
  - {add train: 1, from: W, length: 200 m}
  - {within: 5 min, expect: {trein 1: in 1T}}
  - set: {seinhandel A: normal}
  - expect: {sein A: red, wisselhandel 1: locked}
  - {within: 1 min, expect: {trein 1: in 2AT}}
  - set: {wisselstraatkrukje A-2: normal}
  - set: {wisselhandel 1: normal}
  - expect: {trein 1: wrecked}
