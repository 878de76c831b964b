format: 1
title: A route may be asked again while the first train is still in it
layout: waalwijk
steps:
  - press: beginknop 4
  - press: eindknop 14
  - within: 3 s
    expect: {sein 4: yellow}
  - occupy: sectie 1BT
  - press: beginknop 4
  - press: eindknop 14
  - occupy: sectie 5AT
  - clear: sectie 1BT
  - during: 3 s
    expect: {seinlampje 4: red}
  - clear: sectie 5AT
  - within: 3 s
    expect: {seinlampje 4: yellow}
