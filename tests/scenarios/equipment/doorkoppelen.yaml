format: 1
title: Doorkoppelen equals its parts, and each is cancelled by itself
layout: plans/inhaal.yaml
rules: [II-19]
steps:
  - press: beginknop 2
  - press: eindknop A12
  - within: 3 s
    expect: {sein 2: green, sein 8: green, seinlampje 8: yellow, seinlampje 10: dark}
  - pull: beginknop 8
  - within: 2 s
    expect: {sein 8: red, vergrendelingslampje 3B: dark, sein 2: yellow, vergrendelingslampje 1: red}
  # The far eindknop alone does not couple a route that is already set.
  - press: eindknop A12
  - during: 2 s
    expect: {seinlampje 8: dark}
  - pull: beginknop 2
  - set: {wisselsleutel 1: up}
  - press: beginknop 2
  - press: eindknop A12
  - within: 12 s
    expect: {seinlampje 2: yellow, seinlampje 10: yellow, seinlampje 8: dark}
  - pull: beginknop 2
  - during: 2 s
    expect: {sein 2: red, seinlampje 10: yellow}
