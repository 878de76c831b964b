format: 1
title: Within 15 s the first route comes back, and the panel shows the second
layout: veenlijn
rules: [II-13, III-7]
steps:
  - occupy: sectie Ezd A2T
  - wait: 10 s
  - press: beginknop Ezd 2
  - press: eindknop Ezd 8
  - wait: 1.5 s
  - pull: beginknop Ezd 2
  - press: beginknop Ezd 2
  - press: eindknop Ezd 10
  - wait: 10 s
  - during: 30 s
    expect:
      seinlampje Ezd 2: yellow
      sein Ezd 2: yellow
      wisselstandwijzer Ezd 1: reverse
      wisselcontrolelampje Ezd 1: white flashing
      wissel Ezd 1: normal
  # III (7) B: cancel, and wait.
  - pull: beginknop Ezd 2
  - {within: 15 s, expect: {wisselcontrolelampje Ezd 1: dark, wisselstandwijzer Ezd 1: normal, sein Ezd 2: red}}
  - {within: 2 min, expect: {vergrendelingslampje Ezd 1: dark}}
  - press: beginknop Ezd 2
  - press: eindknop Ezd 10
  - {within: 15 s, expect: {seinlampje Ezd 2: yellow, wissel Ezd 1: reverse, wisselcontrolelampje Ezd 1: dark}}
