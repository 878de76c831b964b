format: 1
title: The line between two stations is the first route's until its train has left it
layout: veenlijn
rules: [II-22]
steps:
  - press: beginknop Mrb 8
  - press: eindknop Ezd 2
  - {within: 8 s, expect: {sein Mrb 8: yellow, rijrichtingslampje Ezd 2: red, rijrichtingslampje Mrb 12: dark}}
  - occupy: sectie Mrb 5T
  - occupy: sectie Mrb A12T
  - clear: sectie Mrb 5T
  - wait: 10 s
  - set: {beginknop Ezd 4: down}
  - press: eindknop Mrb 12
  - {during: 20 s, expect: {sein Ezd 4: red, vergrendelingslampje Ezd 1: dark, rijrichtingslampje Ezd 2: red}}
  - occupy: sectie Ezd A2T
  - clear: sectie Mrb A12T
  - {during: 10 s, expect: {rijrichtingslampje Ezd 2: red}}
  - clear: sectie Ezd A2T
  - {within: 6 s, expect: {rijrichtingslampje Ezd 2: dark}}
  - press: eindknop Mrb 12
  - {within: 8 s, expect: {sein Ezd 4: yellow flashing, rijrichtingslampje Mrb 12: red}}
