format: 1
title: No wissel runs when the 28 V comes back
layout: waalwijk
steps:
  - fault: {voeding 28V: failed}
  - wait: 5 s
  - repair: voeding 28V
  - during: 20 s
    expect: {wissel 3: normal, wissel 1A: normal, relais 3 WZKR: down}
  - press: beginknop 4
  - press: eindknop 14
  - within: 3 s
    expect: {sein 4: yellow}
