format: 1
title: A train on a lastgeving on the single track between two stations
layout: veenlijn
steps:
  - fault: {sein Mrb 8: cannot clear}
  - {add train: 1, from: Mrb A2, to: Ozd A12}
  - press: beginknop Mrb 2
  - press: eindknop Mrb 8
  - {within: 10 min, expect: {trein 1: at sein Mrb 8}}
  - wait: 30 s
  - set: {wisselsleutel Mrb 5: down, wisselsleutel Mrb 7: down}
  - call: {machinist 1: lastgeving STS}
    sein: Mrb 8
  - {within: 3 min, expect: {trein 1: in Mrb A12T}}
  - wait: 30 s
  - set: {beginknop Ezd 4: down}
  - press: eindknop Mrb 12
  - wait: 15 s
  - expect: {rijrichtingslampje Ezd 2: red, sein Ezd 4: red}
