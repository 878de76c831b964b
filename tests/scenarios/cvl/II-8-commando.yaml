format: 1
title: Zenden burns while a command goes out
layout: veenlijn
rules: [II-8]
steps:
  - press: beginknop Ezd 2
  - expect: {seinlampje Ezd 2: red, lampje zenden: dark}
  - press: eindknop Ezd 10
  - {during: 1 s, expect: {lampje zenden: white, wissel Ezd 1: normal, wisselstandwijzer Ezd 1: reverse}}
  - {within: 0.6 s, expect: {lampje zenden: dark}}
  - {within: 5 s, expect: {wissel Ezd 1: reverse, sein Ezd 2: yellow, seinlampje Ezd 2: red}}
  - {within: 6 s, expect: {seinlampje Ezd 2: yellow, wisselcontrolelampje Ezd 1: dark}}
  - {during: 20 s, expect: {lampje zenden: dark}}
