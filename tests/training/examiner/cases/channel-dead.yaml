format: 1
title: A dead channel is never reported
layout: veenlijn
steps:
  - fault: {CVL-kanaal 2: dead}
  - press: beginknop Kvd 2
  - press: eindknop Kvd 8
  - wait: 30 min
