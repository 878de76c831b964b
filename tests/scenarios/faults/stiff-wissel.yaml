format: 1
title: A stiff wissel gets there after a few throws of the key
layout: waalwijk
rules: [III-7]
steps:
  - fault: {wissel 3: stiff}
  - set: {wisselsleutel 3: up}
  - during: 5 s
    expect: {wisselcontrolelampje 3: white flashing}
  - set: {wisselsleutel 3: down}
  - wait: 5 s
  - set: {wisselsleutel 3: up}
  - during: 5 s
    expect: {wisselcontrolelampje 3: white flashing}
  - set: {wisselsleutel 3: down}
  - wait: 5 s
  - set: {wisselsleutel 3: up}
  - during: 5 s
    expect: {wisselcontrolelampje 3: white flashing}
  - set: {wisselsleutel 3: down}
  - wait: 5 s
  - set: {wisselsleutel 3: up}
  - within: 5 s
    expect: {wissel 3: reverse, wisselcontrolelampje 3: dark}
