format: 1
title: Wissels vrijmaken spares what lies ahead of a train and under a vehicle
layout: waalwijk
rules: [III-12]
steps:
  - press: beginknop 2
  - press: eindknop 12
  - within: 3 s
    expect: {sein 2: yellow}
  - occupy: sectie 1AT
  - occupy: sectie 3T
  - clear: sectie 1AT
  - occupy: sectie 9AT
  - fault: {voeding 110V: failed}
  - wait: 10 s
  - repair: voeding 110V
  - press: knop wissels vrijmaken
  - wait: 145 s
  - expect: {vergrendelingslampje 3: red, vergrendelingslampje 5B: red, vergrendelingslampje 9A: red}
  - expect: {vergrendelingslampje 1A: dark, vergrendelingslampje 1B: dark, vergrendelingslampje 11B: dark}
