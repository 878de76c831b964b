format: 1
title: A missed indication stays wrong until Controle signalering
layout: veenlijn
rules: [III-18]
steps:
  - fault: {CVL-signalering Kvd: indication missed}
  - occupy: sectie Kvd S2T
  - {during: 1 min, expect: {bezetspoorlampje Kvd S2T: dark}}
  - hold: startknop Kvd
  - hold: schakelaar controle signalering
  - {within: 4 s, expect: {zoemer CVL: sounding}}
  - release: schakelaar controle signalering
  - release: startknop Kvd
  - {within: 10 s, expect: {bezetspoorlampje Kvd S2T: white, zoemer CVL: silent}}
