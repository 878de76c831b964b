format: 1
title: The buzzer of Controle signalering goes on until Herstel commando
layout: veenlijn
rules: [III-19]
steps:
  - fault: {CVL-zender: hangs at the end}
  - hold: startknop Ezd
  - hold: schakelaar controle signalering
  - {within: 4 s, expect: {zoemer CVL: sounding}}
  - release: schakelaar controle signalering
  - release: startknop Ezd
  - {during: 1 min, expect: {zoemer CVL: sounding}}
  - hold: schakelaar herstel commando
  - expect: {lampje zenden: dark}
  - {within: 3 s, expect: {lampje zenden: white}}
  - release: schakelaar herstel commando
  - {within: 2 s, expect: {zoemer CVL: silent, lampje zenden: dark}}
  - set: {wisselsleutel Ezd 1: up}
  - {within: 12 s, expect: {wissel Ezd 1: reverse}}
