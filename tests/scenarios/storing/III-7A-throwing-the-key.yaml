format: 1
title: A wissel that will not finish comes right after a few throws of its key
layout: waalwijk
rules: [III-7]
steps:
  - fault: {wissel 5A: stiff}
  - press: beginknop 4
  - press: eindknop 12
  - {during: 15 s, expect: {seinlampje 4: red, wisselcontrolelampje 5: white flashing}}
  - pull: beginknop 4
  - set: {wisselsleutel 5: down}
  - wait: 8 s
  - set: {wisselsleutel 5: up}
  - wait: 8 s
  - set: {wisselsleutel 5: down}
  - wait: 8 s
  - set: {wisselsleutel 5: up}
  - wait: 8 s
  - set: {wisselsleutel 5: down}
  - wait: 8 s
  - set: {wisselsleutel 5: up}
  - wait: 8 s
  - expect: {wisselcontrolelampje 5: dark}
  - set: {wisselsleutel 5: middle}
  - press: beginknop 4
  - press: eindknop 12
  - {within: 5 s, expect: {seinlampje 4: yellow}}
  - call: {csp: storing wissel}
    wissel: 5
  - {within: 30 s, expect: {csp: said monteur onderweg}}
