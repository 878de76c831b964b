format: 1
title: A section that stays occupied holds the wissels beyond it
layout: waalwijk
rules: [II-10, III-8]
steps:
  - fault: {sectie 1BT: stays occupied}
  - press: beginknop 4
  - press: eindknop 14
  - within: 3 s
    expect: {sein 4: yellow}
  - occupy: sectie 1BT
  - occupy: sectie 5AT
  - clear: sectie 1BT
  - clear: sectie 5AT
  - during: 5 min
    expect: {bezetspoorlampje 1BT: white, vergrendelingslampje 5A: red}
  - repair: sectie 1BT
  - within: 2 s
    expect: {vergrendelingslampje 5A: dark}
