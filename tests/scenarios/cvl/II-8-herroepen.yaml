format: 1
title: Herroepen stops a command that is waiting, and not the one on the line
layout: veenlijn
rules: [II-8]
steps:
  - press: beginknop Ozd 2
  - press: beginknop Ezd 2
  - press: eindknop Ozd 8
  - press: eindknop Ezd 10
  - press: schakelaar herroepen
  - {within: 15 s, expect: {seinlampje Ozd 2: yellow}}
  - {during: 30 s, expect: {sein Ezd 2: red, wissel Ezd 1: normal, lampje zenden: dark}}
