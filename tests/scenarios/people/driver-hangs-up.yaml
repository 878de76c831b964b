format: 1
title: A driver stops ringing when his signal clears
layout: waalwijk
steps:
  - {add train: 4401, from: A4}
  - {within: 4 min, expect: {machinist 4401: calling}}
  - {during: 5 min, expect: {machinist 4401: calling}}
  - press: beginknop 4
  - press: eindknop 14
  - {within: 5 s, expect: {machinist 4401: quiet, trein 4401: moving}}
