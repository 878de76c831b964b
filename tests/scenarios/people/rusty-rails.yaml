format: 1
title: The alw reports rails that are not yet free of rust
layout: waalwijk
rules: [II-26]
steps:
  - fault: {sectie A14T: rusty}
  - {within: 1 s, expect: {alw: calling}}
  - answer: alw
  - {within: 1 min, expect: {alw: said roest}}
  - expect: {alw: said sectie A14T}
  - repair: sectie A14T
  - {within: 1 s, expect: {alw: calling}}
  - answer: alw
  - {within: 1 min, expect: {alw: said ontroest}}
