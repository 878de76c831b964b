format: 1
title: A power cut darkens the signals, and turned beginknoppen are put back
layout: waalwijk
rules: [III-10, III-11]
steps:
  - set: {beginknop 4: up}
  - press: eindknop 14
  - {within: 5 s, expect: {sein 4: yellow}}
  - fault: {voeding 3kV: failed}
  - {within: 3 s, expect: {lampje stroomvoorziening: red flashing, sein 4: dark, bezetspoorlampje 3T: white}}
  - set: {beginknop 4: middle}
  - call: {csp: storing stroomvoorziening}
  - {within: 16 min, expect: {csp: calling}}
  - answer: csp
  - {within: 1 min, expect: {csp: said storing verholpen}}
  - expect: {lampje stroomvoorziening: dark, sein 4: red, bezetspoorlampje 3T: dark}
