format: 1
title: A rectifier fails, and the box works on from its battery
layout: waalwijk
rules: [III-10]
steps:
  - fault: {gelijkrichter 136V: failed}
  - {within: 3 s, expect: {lampje stroomvoorziening: red flashing}}
  - call: {csp: storing stroomvoorziening}
  - press: beginknop 4
  - press: eindknop 12
  - {within: 10 s, expect: {seinlampje 4: yellow}}
  - {within: 16 min, expect: {csp: calling}}
  - answer: csp
  - {within: 1 min, expect: {csp: said storing verholpen}}
  - expect: {lampje stroomvoorziening: dark, seinlampje 4: yellow}
