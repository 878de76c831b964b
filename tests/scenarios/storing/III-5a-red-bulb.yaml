format: 1
title: The red bulb in the beginknop is gone, and the yellow one lights as usual
layout: waalwijk
rules: [III-5]
steps:
  - fault: {seinlampje 4: red burnt out}
  - press: beginknop 4
  - {during: 2 s, expect: {seinlampje 4: dark}}
  - press: eindknop 14
  - {within: 5 s, expect: {seinlampje 4: yellow, sein 4: yellow}}
  - call: {csp: storing lampje}
    lampje: seinlampje 4
  - pull: beginknop 4
  - {within: 16 min, expect: {csp: calling}}
  - answer: csp
  - {within: 1 min, expect: {csp: said storing verholpen}}
  - press: beginknop 4
  - expect: {seinlampje 4: red}
