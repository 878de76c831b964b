format: 1
title: The route line is green, yellow under the train, and dark behind it
layout: waalwijk
panel: integra-split
steps:
  - press: keuzeknop NORM
  - press: seinknop 4
  - press: seinknop 12
  - expect: {wissellampje 5A R: green flashing, bezetspoorlampje A12T: dark, lessenaar wissellampje 5A R: red flashing}
  - within: 10 s
    expect: {seinlampje 4: yellow, wissellampje 5A R: green, bezetspoorlampje A12T: green}
  - occupy: sectie 1BT
  - expect: {seinlampje 4: dark, wissellampje 1B N: yellow, bezetspoorlampje 1BT: yellow, bezetspoorlampje 5AT: green}
  - occupy: sectie 5AT
  - clear: sectie 1BT
  - during: 2 s
    expect: {bezetspoorlampje 1BT: dark, wissellampje 5A R: yellow, wissellampje 5A N: dark}
  - expect: {wissellampje 1B N: dark}
