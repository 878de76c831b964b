format: 1
title: Lost detection puts the signal back
layout: waalwijk
steps:
  - press: beginknop 4
  - press: eindknop 14
  - within: 3 s
    expect: {sein 4: yellow}
  - fault: {wissel 5B: detection lost}
    for: 20 s
  - during: 19 s
    expect: {sein 4: red, wisselcontrolelampje 5: white flashing, wissel 5B: normal}
  - within: 3 s
    expect: {sein 4: yellow, wisselcontrolelampje 5: dark}
