format: 1
title: A signal shows on sight until the train is near
layout: plans/voorkeur.yaml
rules: [II-12]
steps:
  - press: beginknop 2
  - press: eindknop 8
  - within: 3 s
    expect: {sein 2: yellow flashing, seinlampje 2: yellow}
  - occupy: sectie A2T
  - expect: {sein 2: yellow}
  - occupy: sectie 1T
  - expect: {sein 2: red}
