format: 1
title: A change outside comes in under both lamps Ontvangen
layout: veenlijn
rules: [II-9]
steps:
  - occupy: sectie Kvd S1T
  - expect:
      lampje ontvangen: white
      lampje ontvangen Kvd: white
      lampje ontvangen Ezd: dark
      bezetspoorlampje Kvd S1T: dark
  - {within: 2 s, expect: {bezetspoorlampje Kvd S1T: white, lampje ontvangen: dark, lampje ontvangen Kvd: dark}}
  - occupy: sectie Mrb S1T
  - expect: {bezetspoorlampje Mrb S1T: white, lampje ontvangen: dark}
