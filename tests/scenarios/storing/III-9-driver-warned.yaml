format: 1
title: Where on sight cannot be had, the driver is warned, and does not trust his green
layout: waalwijk
rules: [III-9]
steps:
  - fault: {sectie A14T: shows clear, relais 4 GR: stuck down}
  - occupy: sectie A14T
  - {add train: 801, from: A4}
  - set: {beginknop 4: down}
  - press: eindknop 14
  - {during: 3 s, expect: {seinlampje 4: red, bezetspoorlampje A14T: dark}}
  - set: {beginknop 4: middle}
  - call: {machinist 801: bezet spoor}
    spoor: 1
  - {within: 30 s, expect: {machinist 801: quiet}}
  - press: beginknop 4
  - press: eindknop 14
  - press: beginknop 14
  - press: eindknop A16
  - {within: 5 s, expect: {sein 4: green}}
  - call: {csp: storing sectie}
    sectie: A14T
  - call: {csp: storing sein}
    sein: 4
  - {within: 5 min, expect: {machinist 801: calling}}
  - answer: machinist 801
  - {within: 1 min, expect: {machinist 801: said kan niet verder}}
  - expect: {trein 801: standing}
