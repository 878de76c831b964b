format: 1
title: A wissel that lost its power halfway is cranked to where the route wanted it
layout: waalwijk
rules: [III-11]
steps:
  - set: {beginknop 10: down}
  - press: eindknop A6
  - wait: 1 s
  - fault: {voeding 136V: failed}
  - {during: 10 s, expect: {wissel 3: open, wisselcontrolelampje 3: white flashing}}
  - set: {beginknop 10: middle}
  - call: {csp: storing stroomvoorziening}
  - call: {functionaris: krukken}
    wissel: 3
    stand: omgelegd
  - {within: 10 min, expect: {functionaris: calling}}
  - answer: functionaris
  - {within: 1 min, expect: {functionaris: said gekrukt}}
  - expect: {wissel 3: reverse, wisselcontrolelampje 3: dark}
  - {within: 16 min, expect: {csp: calling}}
  - answer: csp
  - {within: 1 min, expect: {csp: said storing verholpen}}
  - expect: {lampje stroomvoorziening: dark}
