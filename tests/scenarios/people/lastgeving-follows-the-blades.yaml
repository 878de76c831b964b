format: 1
title: With a lastgeving the train goes where the blades send it
layout: waalwijk
rules: [II-24]
steps:
  - {add train: 4401, from: A4}
  - set: {wisselsleutel 5: up}
  - {within: 3 min, expect: {trein 4401: at sein 4}}
  - call: {machinist 4401: lastgeving STS}
    sein: 10
  - {within: 30 s, expect: {machinist 4401: said kan niet, trein 4401: at sein 4}}
  - call: {machinist 4401: verder rijden}
  - {within: 30 s, expect: {machinist 4401: said kan niet, trein 4401: at sein 4}}
  - call: {machinist 4401: lastgeving STS}
    sein: 4
  - {within: 3 min, expect: {trein 4401: at sein 12}}
