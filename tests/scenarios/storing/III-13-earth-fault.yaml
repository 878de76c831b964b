format: 1
title: The earth lamp lights after a key is thrown, and the csp is told which
layout: waalwijk
rules: [III-13]
events:
  - when done: {set: {wisselsleutel 9: up}}
    do:
      - fault: {kabel: earth fault}
steps:
  - set: {wisselsleutel 9: up}
  - {within: 2 s, expect: {lampje aarde: white}}
  - call: {csp: storing aarde}
    na: wisselsleutel 9
  - press: beginknop 4
  - press: eindknop 14
  - {within: 5 s, expect: {seinlampje 4: yellow}}
  - {within: 16 min, expect: {csp: calling}}
  - answer: csp
  - {within: 1 min, expect: {csp: said storing verholpen}}
  - expect: {lampje aarde: dark}
