format: 1
title: The technician mends what was reported, in the time that is set, and nothing else
layout: waalwijk
rules: [III-2]
steps:
  - timing: {technician: 3 min, repair: 1 min}
  - fault: {sectie 3T: shows occupied}
  - call: {csp: storing wissel}
    wissel: 11
  - {within: 30 s, expect: {monteur: travelling}}
  - {during: 179 s, expect: {monteur: travelling}}
  - call: {csp: stand van zaken}
  - {within: 20 s, expect: {csp: said monteur aan het werk}}
  - {within: 1 min, expect: {csp: calling}}
  - answer: csp
  - {within: 1 min, expect: {csp: said niets gevonden}}
  - expect: {bezetspoorlampje 3T: white, monteur: idle}
  - call: {csp: storing sectie}
    sectie: 3T
  - {during: 4 min, expect: {bezetspoorlampje 3T: white}}
  - {within: 30 s, expect: {csp: calling}}
  - answer: csp
  - {within: 1 min, expect: {csp: said storing verholpen}}
  - expect: {bezetspoorlampje 3T: dark}
