format: 1
title: Ontvangen stays on until Herstel signalering
layout: veenlijn
rules: [III-16]
steps:
  - fault: {CVL-ontvanger: hangs}
  - occupy: sectie Ezd S1T
  - occupy: sectie Kvd S1T
  - {during: 1 min, expect: {lampje ontvangen: white, bezetspoorlampje Kvd S1T: dark}}
  - hold: schakelaar herstel signalering
  - {within: 2 s, expect: {lampje ontvangen: dark}}
  - release: schakelaar herstel signalering
  - {within: 10 s, expect: {bezetspoorlampje Kvd S1T: white, lampje ontvangen: dark}}
