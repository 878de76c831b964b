format: 1
title: Automatic working is for wissels in their normal lie only
layout: waalwijk
rules: [II-16, II-17]
steps:
  - set: {beginknop 4: up}
  - press: eindknop 12
  - during: 5 s
    expect: {seinlampje 4: red, wissel 5A: normal, vergrendelingslampje 1B: dark}
  - press: eindknop 14
  - within: 3 s
    expect: {seinlampje 4: yellow}
  # A turned knob can be neither pulled nor pressed.
  - pull: beginknop 4
  - expect: {seinlampje 4: yellow}
  - set: {beginknop 4: middle}
  - within: 2 s
    expect: {seinlampje 4: dark, vergrendelingslampje 1B: dark}
