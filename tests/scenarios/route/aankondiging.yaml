format: 1
title: The aankondigingsknop lights and buzzes for each train that comes
layout: waalwijk
rules: [II-7]
steps:
  - occupy: sectie B4T
  - expect: {aankondigingslampje 4: yellow, zoemer: sounding}
  - press: aankondigingsknop 4
  - expect: {aankondigingslampje 4: yellow, zoemer: silent}
  - press: beginknop 4
  - press: eindknop 14
  - within: 3 s
    expect: {aankondigingslampje 4: dark}
  - occupy: sectie A4T
  - occupy: sectie 1BT
  # The vehicle on B4T is now a second train, which announces itself once the first is past the signal.
  - during: 5 s
    expect: {aankondigingslampje 4: dark}
  - clear: sectie A4T
  - within: 2 s
    expect: {aankondigingslampje 4: yellow, zoemer: sounding}
