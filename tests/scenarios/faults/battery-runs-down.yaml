format: 1
title: Without its rectifier the 136 V battery works the wissels for a while
layout: waalwijk
rules: [III-10]
steps:
  - fault: {gelijkrichter 136V: failed}
  - expect: {lampje stroomvoorziening: red flashing}
  - set: {wisselsleutel 3: up}
  - within: 5 s
    expect: {wissel 3: reverse}
  - wait: 30 min
  - set: {wisselsleutel 3: down}
  - during: 10 s
    expect: {wissel 3: reverse}
  - repair: gelijkrichter 136V
  - within: 5 s
    expect: {wissel 3: normal, lampje stroomvoorziening: dark}
