format: 1
title: Flashing green over reversed wissels, and the warning signal
layout: waalwijk
rules: [III-14]
steps:
  - press: beginknop 4
  - press: eindknop 12
  - press: beginknop 12
  - press: eindknop A16
  - within: 10 s
    expect: {sein 4: green flashing, sein 12: green flashing, sein V4: yellow}
  - fault: {codegever: failed}
  - expect: {sein 4: yellow, sein 12: yellow, lampje codegever: red}
  - press: beginknop 18
  - press: eindknop 10
  - expect: {sein V18: yellow, sein 18: red}
