format: 1
title: A train is let into a track that shows clear under a wagon only on sight
layout: waalwijk
rules: [III-9]
steps:
  - fault: {sectie A14T: shows clear}
  - occupy: sectie A14T
  - {during: 5 s, expect: {bezetspoorlampje A14T: dark, sectie A14T: occupied}}
  - call: {csp: storing sectie}
    sectie: A14T
    toont: geen bezetting
  - {add train: 4401, from: A4}
  - set: {beginknop 4: down}
  - press: eindknop 14
  - {within: 5 min, expect: {machinist 4401: calling}}
  - answer: machinist 4401
  - {within: 1 min, expect: {machinist 4401: said kan niet verder}}
  - expect: {trein 4401: standing}
  - set: {beginknop 4: middle}
  - {within: 16 min, expect: {csp: calling}}
  - answer: csp
  - {within: 1 min, expect: {csp: said storing verholpen}}
  - expect: {bezetspoorlampje A14T: white}
