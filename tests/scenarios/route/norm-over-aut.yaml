format: 1
title: NORM over AUT lets the last train free the route
layout: waalwijk
panel: v-nx
steps:
  - occupy: sectie A4T
  - press: keuzeknop AUT
  - press: seinknop 4
  - press: seinknop 14
  - within: 3 s
    expect: {sein 4: yellow, relais 4 LUPR: up}
  - press: keuzeknop NORM
  - press: seinknop 4
  - during: 2 s
    expect: {sein 4: yellow, relais 4 LUPR: down}
  - occupy: sectie 1BT
  - occupy: sectie 5AT
  - clear: sectie 1BT
  - clear: sectie 5AT
  - within: 2 s
    expect: {seinlampje 4: dark, wissellampje 1B N: dark, wissellampje 5A N: dark}
