format: 1
title: The beginknop stays red for every normal route, but on sight can be had
layout: waalwijk
rules: [III-1, III-5]
steps:
  - fault: {sein 4: on sight only}
  - {add train: 4401, from: A4}
  - press: beginknop 4
  - press: eindknop 14
  - {during: 10 s, expect: {seinlampje 4: red}}
  - pull: beginknop 4
  # Once more, then another route, then on sight
  - press: beginknop 4
  - press: eindknop 14
  - {during: 10 s, expect: {seinlampje 4: red}}
  - pull: beginknop 4
  - {within: 3 min, expect: {vergrendelingslampje 5A: dark}}
  - press: beginknop 4
  - press: eindknop 12
  - {during: 15 s, expect: {seinlampje 4: red}}
  - pull: beginknop 4
  - {within: 3 min, expect: {vergrendelingslampje 5A: dark}}
  - set: {beginknop 4: down}
  - press: eindknop 14
  - {within: 15 s, expect: {seinlampje 4: yellow flashing}}
  - call: {csp: storing sein}
    sein: 4
  - {within: 3 min, expect: {trein 4401: at sein 14}}
  - set: {beginknop 4: middle}
  - {within: 16 min, expect: {csp: calling}}
  - answer: csp
  - {within: 1 min, expect: {csp: said storing verholpen}}
  - press: beginknop 4
  - press: eindknop 12
  - {within: 10 s, expect: {seinlampje 4: yellow}}
