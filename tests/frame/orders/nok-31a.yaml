title: nok 31A
format: 1
layout: plan.yaml
steps:
  - set: {wisselhandel 1: reverse}
  - wait: 2 s
  - press: vensterknop A
    say: Nok 1A is still under the ondersluitpen.
  - expect: {venster A: white}
  - set: {wisselstraatkrukje A-2: reverse}
  - expect: {wisselstraatkrukje A-2: free, seinkrukje A: held by vensterknop A, seinhandel A: locked}
  - hold: vensterknop A
  - set: {seinkrukje A: reverse}
    say: The lengthened drukpen is in the way while the button is down.
  - expect: {venster A: red, seinkrukje A: normal}
  - release: vensterknop A
  - expect: {wisselstraatkrukje A-2: held by venster A, seinhandel A: held by seinkrukje A}
  - set: {seinkrukje A: reverse}
  - set: {seinhandel A: reverse}
  - expect: {sein A: green}
  - {add train: 1, from: W, length: 70 m}
  - {within: 5 min, expect: {trein 1: in 1T}}
  - set: {seinhandel A: normal}
  - expect: {sein A: red, wisselhandel 1: locked}
  - {within: 2 min, expect: {sectie 2T: clear, sectie 2S: occupied}}
  - expect: {venster A: red, seinkrukje A: free}
  - {within: 1 min, expect: {sectie 2S: clear}}
  - wait: 1 s
  - expect: {venster A: white, wisselstraatkrukje A-2: held by seinkrukje A}
  - set: {seinkrukje A: normal}
  - set: {wisselstraatkrukje A-2: normal}
  - set: {wisselhandel 1: normal}
  - {within: 5 s, expect: {wissel 1: normal}}
