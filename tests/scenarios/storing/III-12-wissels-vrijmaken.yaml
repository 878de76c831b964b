format: 1
title: After a power cut everything is stopped before the wissels are freed
layout: waalwijk
rules: [III-12]
steps:
  - {add train: 4401, from: A4}
  - wait: 30 s
  - fault: {voeding 110V: failed}
  - call: {csp: storing stroomvoorziening}
  - {within: 16 min, expect: {csp: calling}}
  - answer: csp
  - {within: 1 min, expect: {csp: said storing verholpen}}
  - expect: {lampje stroomvoorziening: dark, lampje wissels vrijmaken: green, vergrendelingslampje 5A: red}
  - call: {machinist 4401: stoppen}
  - call: {post west: treinen ophouden}
  - call: {post oost: treinen ophouden}
  - {within: 1 min, expect: {machinist 4401: said beweging staat stil, post oost: holding}}
  - press: knop wissels vrijmaken
  - {within: 145 s, expect: {lampje wissels vrijmaken: dark, vergrendelingslampje 5A: dark}}
  - press: beginknop 4
  - press: eindknop 12
  - call: {machinist 4401: verder rijden}
  - call: {post west: treinen sturen}
  - call: {post oost: treinen sturen}
  - {within: 3 min, expect: {trein 4401: at sein 12}}
