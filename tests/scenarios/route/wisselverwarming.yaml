format: 1
title: The wisselverwarming cuts out after ten hours
layout: waalwijk
rules: [II-5, II-6]
steps:
  - set: {schakelaar wisselverwarming: aan}
  - during: 599 min
    expect: {lampje wisselverwarming: white, wisselverwarming: aan, schel: silent}
  - within: 2 min
    expect: {lampje wisselverwarming: white flashing, wisselverwarming: uit, schel: sounding}
  - set: {schakelaar wisselverwarming: uit}
  - expect: {lampje wisselverwarming: dark, schel: silent}
  - set: {schakelaar wisselverwarming: aan, schakelaar seinverlichting: laag}
  - within: 1 s
    expect: {lampje wisselverwarming: white, seinverlichting: laag}
