format: 1
title: A bridge without detection is never reported
layout: kanaalhaven
steps:
  - fault: {brug B1: detection lost}
  - press: beginknop 2
  - press: eindknop 6
  - wait: 30 min
  - expect: {grendellampje B1: white flashing, sein 2: red}
