format: 1
title: A driver stops, says where he is, goes on and turns back when told
layout: waalwijk
steps:
  - {add train: 4401, from: A4, speed: 40 km/h, length: 55 m}
  - press: beginknop 4
  - press: eindknop 14
  - call: {machinist 4401: keren}
  - {within: 30 s, expect: {machinist 4401: said kan niet}}
  - call: {machinist 4401: positie}
  - {within: 30 s, expect: {machinist 4401: said beweging rijdt}}
  - call: {machinist 4401: stoppen}
  - {within: 30 s, expect: {machinist 4401: calling}}
  - answer: machinist 4401
  - {within: 1 min, expect: {machinist 4401: said beweging staat stil}}
  - {during: 3 min, expect: {trein 4401: standing, machinist 4401: awaiting permission, sein 4: yellow}}
  - call: {machinist 4401: verder rijden}
  - {within: 5 min, expect: {trein 4401: at sein 14}}
  - call: {machinist 4401: keren}
  - {within: 3 min, expect: {trein 4401: at sein 8}}
