format: 1
title: A train that stands beyond its signal gets that signal on sight for the way back
layout: waalwijk
rules: [II-2, II-14]
steps:
  - press: beginknop 4
  - press: eindknop 14
  - within: 3 s
    expect: {sein 4: yellow}
  - occupy: sectie 1BT
  - occupy: sectie 5AT
  - clear: sectie 1BT
  # Not while the arriving train has yet to reach signal 8.
  - set: {beginknop 8: down}
  - press: eindknop A4
  - during: 3 s
    expect: {sein 8: red}
  - set: {beginknop 8: middle}
  - occupy: sectie A14T
  - set: {beginknop 8: down}
  - press: eindknop A4
  - within: 3 s
    expect: {sein 8: yellow flashing, vergrendelingslampje 1B: red}
