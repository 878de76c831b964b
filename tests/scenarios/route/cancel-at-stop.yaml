format: 1
title: A route whose signal never cleared comes free at once
layout: waalwijk
rules: [II-13]
steps:
  - occupy: sectie B16T
  - press: beginknop 14
  - press: eindknop A16
  - during: 5 s
    expect: {seinlampje 14: red, vergrendelingslampje 9A: red}
  - pull: beginknop 14
  - within: 2 s
    expect: {vergrendelingslampje 9A: dark, vergrendelingslampje 11B: dark}
