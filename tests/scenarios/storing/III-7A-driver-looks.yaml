format: 1
title: With nobody to send, the driver looks at the wissel himself
layout: waalwijk
rules: [III-7, II-24]
steps:
  - staff: {functionaris: absent}
  - fault: {wissel 5A: detection lost}
  - {add train: 4401, from: A4}
  - press: beginknop 4
  - press: eindknop 14
  - {during: 10 s, expect: {seinlampje 4: red, wisselcontrolelampje 5: white flashing}}
  - pull: beginknop 4
  - set: {wisselsleutel 5: up}
  - {during: 8 s, expect: {wisselcontrolelampje 5: white flashing}}
  - set: {wisselsleutel 5: down}
  - {during: 8 s, expect: {wisselcontrolelampje 5: white flashing}}
  - set: {wisselsleutel 5: middle}
  - mark: wisselsleutel 5
  - call: {csp: storing wissel}
    wissel: 5
  - call: {functionaris: wissel onderzoeken}
    wissel: 5A
  - {within: 1 min, expect: {functionaris: said kan niet}}
  - unmark: wisselsleutel 5
  - set: {wisselsleutel 1: down, wisselsleutel 5: down}
  - mark: wisselsleutel 5
  - {within: 4 min, expect: {machinist 4401: calling}}
  - answer: machinist 4401
  - {within: 1 min, expect: {machinist 4401: said staat voor sein}}
  - call: {machinist 4401: lastgeving STS}
    sein: 4
    wissel: 5A
  - {within: 2 min, expect: {machinist 4401: calling}}
  - answer: machinist 4401
  - {within: 1 min, expect: {machinist 4401: said stand normaal}}
  - call: {machinist 4401: verder rijden}
  - {within: 3 min, expect: {trein 4401: at sein 14}}
  - set: {wisselsleutel 1: middle}
  - {within: 16 min, expect: {csp: calling}}
  - answer: csp
  - {within: 1 min, expect: {csp: said storing verholpen}}
  - expect: {wisselcontrolelampje 5: dark}
