format: 1
title: An onderpost that takes no commands is never reported
layout: veenlijn
steps:
  - fault: {CVL-ontvanger Kvd: hangs}
  - press: beginknop Kvd 2
  - press: eindknop Kvd 8
  - wait: 30 min
