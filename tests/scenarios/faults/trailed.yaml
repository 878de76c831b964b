format: 1
title: A trailed wissel ignores its key
layout: waalwijk
rules: [III-7]
steps:
  - fault: {wissel 3: trailed}
  - set: {wisselsleutel 3: up}
  - during: 10 s
    expect: {wissel 3: open, wisselcontrolelampje 3: white flashing}
  - set: {wisselsleutel 3: down}
  - during: 10 s
    expect: {wissel 3: open, wisselcontrolelampje 3: white flashing}
  - repair: wissel 3
  - within: 2 s
    expect: {wissel 3: normal, wisselcontrolelampje 3: dark}
