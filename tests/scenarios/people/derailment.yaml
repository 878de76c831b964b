format: 1
title: A driver reports that open blades have derailed him
layout: waalwijk
steps:
  - fault: {wissel 5A: halfway}
  - {add train: 4401, from: A4}
  - call: {machinist 4401: lastgeving STS}
    sein: 4
  - {within: 3 min, expect: {machinist 4401: calling}}
  - answer: machinist 4401
  - {within: 1 min, expect: {machinist 4401: said aard ontspoord}}
  - call: {machinist 4401: verder rijden}
  - {within: 30 s, expect: {machinist 4401: said kan niet, trein 4401: wrecked}}
