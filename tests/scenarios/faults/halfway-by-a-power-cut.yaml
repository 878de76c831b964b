format: 1
title: A power cut stops a running wissel, and wissels vrijmaken starts it again
layout: waalwijk
rules: [III-11, III-12]
steps:
  - set: {wisselsleutel 3: up}
  - fault: {voeding 110V: failed}
  - wait: 5 s
  - repair: voeding 110V
  - press: knop wissels vrijmaken
  - during: 135 s
    expect: {wissel 3: open}
  - within: 10 s
    expect: {wissel 3: reverse}
