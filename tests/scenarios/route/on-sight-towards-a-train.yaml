format: 1
title: Once a train is past its signal only on sight can be set against it
layout: waalwijk
rules: [II-14]
steps:
  - press: beginknop 16
  - press: eindknop 8
  - within: 3 s
    expect: {sein 16: yellow}
  - set: {beginknop 4: down}
  - press: eindknop 14
  - during: 3 s
    expect: {sein 4: red}
  - set: {beginknop 4: middle}
  - occupy: sectie 11BT
  - press: beginknop 4
  - press: eindknop 14
  - during: 5 s
    expect: {sein 4: red, relais 4 BGZR: up, relais A14 WSR: down}
  - pull: beginknop 4
  - set: {beginknop 4: down}
  - press: eindknop 14
  - within: 3 s
    expect: {sein 4: yellow flashing}
