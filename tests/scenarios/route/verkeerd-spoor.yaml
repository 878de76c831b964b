format: 1
title: Verkeerd spoor takes a route on sight only
layout: waalwijk
rules: [II-22]
steps:
  - press: beginknop 8
  - press: eindknop A4
  - during: 3 s
    expect: {seinlampje 8: red, vergrendelingslampje 5A: dark}
  - pull: beginknop 8
  - set: {beginknop 8: down}
  - press: eindknop A4
  - within: 3 s
    expect: {sein 8: yellow flashing}
