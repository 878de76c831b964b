format: 1
title: Without the regular carrier nothing is received
layout: veenlijn
rules: [III-17]
steps:
  - fault: {draaggolf: dead}
  - press: beginknop Ezd 2
  - press: eindknop Ezd 8
  - {during: 1 min, expect: {seinlampje Ezd 2: red, lampje ontvangen: dark}}
  - expect: {sein Ezd 2: yellow}
  - set: {schakelaar omschakelen draaggolf: reserve}
  - {within: 8 s, expect: {seinlampje Ezd 2: yellow}}
