format: 1
title: The technician mends the line, and what is broken at an onderpost
layout: veenlijn
rules: [III-2]
steps:
  - {timing: {technician: 1 min}}
  - {timing: {repair: 10 s}}
  - fault: {sectie Kvd S1T: shows occupied}
  - fault: {gelijkrichter Ozd 12V: failed}
  - fault: {kabel Ezd: earth fault}
  - fault: {wissel Ezd 3: detection lost}
  - wait: 15 s
  - fault: {draaggolf: dead}
  - {call: {csp: storing sectie}, sectie: Kvd S1T}
  - call: {csp: storing stroomvoorziening}
  - call: {csp: storing aarde}
  - {call: {csp: storing wissel}, wissel: Ezd 3}
  - during: 5 min
    expect: {bezetspoorlampje Kvd S1T: white, lampje Ezd aarde: white, lampje Ozd stroomvoorziening: red flashing}
  - {call: {csp: storing CVL}, plaats: hoofdpost}
  - within: 5 min
    expect:
      bezetspoorlampje Kvd S1T: dark
      lampje Ezd aarde: dark
      lampje Ozd stroomvoorziening: dark
      wisselcontrolelampje Ezd 3: dark
