format: 1
title: Detection for indication only lights its lamp and allows on sight only
layout: plans/inhaal.yaml
steps:
  - press: beginknop 10
  - press: eindknop A14
  - during: 5 s
    expect: {sein 10: red}
  - pull: beginknop 10
  - occupy: sectie KT
  - expect: {bezetspoorlampje KT: white}
  - set: {beginknop 10: down}
  - press: eindknop A14
  - within: 6 s
    expect: {sein 10: yellow flashing}
