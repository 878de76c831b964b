format: 1
title: A vehicle on one end holds both ends of a coupled wissel
layout: waalwijk
rules: [II-10, II-20]
steps:
  - occupy: sectie 1AT
  - expect: {vergrendelingslampje 1A: red, vergrendelingslampje 1B: dark}
  - press: beginknop 8
  - press: eindknop A2
  - set: {wisselsleutel 1: up}
  - clear: sectie 1AT
  - during: 10 s
    expect: {wissel 1A: normal, wissel 1B: normal, wisselcontrolelampje 1: dark, sein 8: red}
