format: 1
title: The yellow bulb in the beginknop is gone, but the signal has cleared
layout: waalwijk
rules: [III-5]
steps:
  - fault: {seinlampje 4: yellow burnt out}
  - {add train: 4401, from: A4}
  - press: beginknop 4
  - expect: {seinlampje 4: red}
  - press: eindknop 14
  - {within: 5 s, expect: {seinlampje 4: dark, sein 4: yellow}}
  - call: {csp: storing lampje}
    lampje: seinlampje 4
  - {within: 3 min, expect: {trein 4401: at sein 14}}
  - {within: 16 min, expect: {csp: calling}}
  - answer: csp
  - {within: 1 min, expect: {csp: said storing verholpen}}
  - press: beginknop 4
  - press: eindknop 12
  - {within: 10 s, expect: {seinlampje 4: yellow}}
