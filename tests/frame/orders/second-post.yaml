title: second post
format: 1
layout: plan.yaml
steps:
  - set: {wisselhandel 1: reverse}
  - wait: 2 s
  - fault: {sectie 2S: shows clear}
    say: The other wachter goes by what he sees.
  - set: {wisselstraatkrukje A-2: reverse}
  - expect: {seinhandel A: held by vensterknop A}
  - press: vensterknop A
  - set: {seinhandel A: reverse}
  - expect: {sein A: green}
  - {add train: 1, from: W, length: 70 m}
  - {within: 5 min, expect: {trein 1: in 1T}}
  - set: {seinhandel A: normal}
  - expect: {sein A: red, wisselhandel 1: locked}
  - {within: 2 min, expect: {sectie 2T: clear, sectie 2S: occupied}}
  - {within: 1 min, expect: {sectie 2S: clear}}
  - wait: 1 s
  - {during: 10 s, expect: {wisselstraatkrukje A-2: held by venster A}}
  - {within: 10 s, expect: {venster A: white}}
  - set: {wisselstraatkrukje A-2: normal}
  - set: {wisselhandel 1: normal}
  - {within: 5 s, expect: {wissel 1: normal}}
  - expect: {vensterknop W: held by haakkrukje W}
    say: A departure is held by the train itself.
