format: 1
title: A broken line is never reported
layout: veenlijn
steps:
  - fault: {CVL-lijn Kvd: broken}
  - press: beginknop Kvd 2
  - press: eindknop Kvd 8
  - wait: 30 min
