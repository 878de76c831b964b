format: 1
title: Each set of keuzeknoppen works its own signals, and doorkoppelen runs across them
layout: plans/inhaal.yaml
panel: integra
rules: [II-19]
steps:
  - press: keuzeknop NORM
  - press: seinknop 12
  - expect: {seinlampje 12: dark, keuzelampje NORM: white}
  - press: keuzeknop oost NORM
  - press: seinknop 12
  - expect: {seinlampje 12: red, keuzelampje oost NORM: dark, keuzelampje NORM: white}
  - press: eindknop A2
  - within: 3 s
    expect: {sein 12: green, sein 4: green}
