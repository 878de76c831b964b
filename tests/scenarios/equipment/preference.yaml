format: 1
title: A wissel can prefer its reverse leg
layout: plans/voorkeur.yaml
rules: [II-10]
steps:
  - press: beginknop 2
  - press: eindknop A12
  - within: 12 s
    expect: {seinlampje 10: yellow, seinlampje 8: dark, wissel 1: reverse}
