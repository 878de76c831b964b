format: 1
title: Without a naderingsafstand cancelling always takes the time
layout: waalwijk
rules: [II-13]
steps:
  - press: beginknop 14
  - press: eindknop A16
  - within: 3 s
    expect: {sein 14: green}
  - pull: beginknop 14
  - during: 119 s
    expect: {vergrendelingslampje 9A: red, vergrendelingslampje 11B: red}
  - within: 2 s
    expect: {vergrendelingslampje 9A: dark, vergrendelingslampje 11B: dark}
