format: 1
title: Zenden stays on until Herstel commando
layout: veenlijn
rules: [III-15]
steps:
  - fault: {CVL-zender: hangs}
  - press: beginknop Ezd 2
  - press: eindknop Ezd 8
  - {during: 1 min, expect: {lampje zenden: white, sein Ezd 2: red}}
  - hold: schakelaar herstel commando
  - {within: 3 s, expect: {zoemer CVL: sounding}}
  - release: schakelaar herstel commando
  - {within: 2 s, expect: {lampje zenden: dark, zoemer CVL: silent}}
  - pull: beginknop Ezd 2
  - wait: 15 s
  - press: beginknop Ezd 2
  - press: eindknop Ezd 8
  - {within: 10 s, expect: {seinlampje Ezd 2: yellow}}
