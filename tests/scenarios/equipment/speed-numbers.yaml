format: 1
title: A number gives the speed here with flashing green
layout: plans/inhaal.yaml
steps:
  - press: beginknop 2
  - press: eindknop 10
  - press: beginknop 10
  - press: eindknop A12
  - within: 12 s
    expect: {sein 2: green flashing, cijferbak 2: 8}
  - pull: beginknop 10
  - expect: {sein 2: yellow, cijferbak 2: dark}
