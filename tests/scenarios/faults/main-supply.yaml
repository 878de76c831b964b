format: 1
title: Without the 3 kV the signals are dark
layout: waalwijk
rules: [III-11]
steps:
  - fault: {voeding 3kV: failed}
  - expect: {sein 4: dark, sein V4: dark, bezetspoorlampje 3T: white, lampje stroomvoorziening: red flashing}
  - repair: voeding 3kV
  - within: 2 s
    expect: {sein 4: red, lampje wissels vrijmaken: green}
