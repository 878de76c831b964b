format: 1
title: A trailed wissel is inspected, cranked back and reported
layout: waalwijk
rules: [III-7]
steps:
  - fault: {wissel 3: trailed}
  - {within: 2 s, expect: {wisselcontrolelampje 3: white flashing}}
  - call: {functionaris: wissel onderzoeken}
    wissel: 3
  - {within: 10 min, expect: {functionaris: calling}}
  - answer: functionaris
  - {within: 1 min, expect: {functionaris: said gebrek opengereden}}
  - call: {csp: wissel opengereden}
    wissel: 3
  - call: {functionaris: krukken}
    wissel: 3
    stand: normaal
  - {within: 10 min, expect: {functionaris: calling}}
  - answer: functionaris
  - {within: 1 min, expect: {functionaris: said gekrukt}}
  - expect: {wissel 3: normal, wisselcontrolelampje 3: dark}
  - set: {wisselsleutel 3: up}
  - {within: 5 s, expect: {wissel 3: reverse, wisselcontrolelampje 3: dark}}
