format: 1
title: A running wissel can be sent back
layout: waalwijk
rules: [II-20]
steps:
  - set: {wisselsleutel 3: up}
  - wait: 1 s
  - expect: {wissel 3: open, wisselstandwijzer 3: reverse}
  - set: {wisselsleutel 3: down}
  - within: 4 s
    expect: {wissel 3: normal, wisselcontrolelampje 3: dark, vergrendelingslampje 3: red}
