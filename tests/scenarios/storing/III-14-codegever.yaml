format: 1
title: Without the codegever flashing green falls to yellow
layout: waalwijk
rules: [III-14]
steps:
  - press: beginknop 4
  - press: eindknop 12
  - press: beginknop 12
  - press: eindknop A16
  - {within: 15 s, expect: {sein 4: green flashing}}
  - fault: {codegever: failed}
  - {within: 3 s, expect: {lampje codegever: red, sein 4: yellow}}
  - call: {csp: storing codegever}
  - {within: 16 min, expect: {csp: calling}}
  - answer: csp
  - {within: 1 min, expect: {csp: said storing verholpen}}
  - expect: {lampje codegever: dark, sein 4: green flashing}
