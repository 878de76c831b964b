format: 1
title: After a power cut in the hoofdpost nothing goes out until Herstel commando
layout: veenlijn
rules: [III-15]
steps:
  - {fault: {voeding CVL-post: failed}, for: 5 s}
  - wait: 10 s
  - press: beginknop Ezd 2
  - press: eindknop Ezd 8
  - {during: 30 s, expect: {lampje zenden: white, sein Ezd 2: red}}
  - hold: schakelaar herstel commando
  - {within: 3 s, expect: {zoemer CVL: sounding}}
  - release: schakelaar herstel commando
  - {within: 15 s, expect: {seinlampje Ezd 2: yellow, lampje zenden: dark}}
  - expect: {wissel Ezd 1: normal, wissel Ozd 5: normal, wisselcontrolelampje Ozd 5: dark}
