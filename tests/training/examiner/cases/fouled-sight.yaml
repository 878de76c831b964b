format: 1
title: II (14) on sight where a normal route cannot be had
layout: ../../../scenarios/equipment/plans/inhaal.yaml
steps:
  - occupy: sectie S2T
  - set: {beginknop 2: down}
  - press: eindknop 8
  - {within: 10 s, expect: {sein 2: yellow flashing}}
