format: 1
title: A bulb, a button and a contact each break only their own part
layout: waalwijk
rules: [III-5]
steps:
  - fault: {seinlampje 4: yellow burnt out}
  - press: beginknop 4
  - press: eindknop 14
  - within: 3 s
    expect: {sein 4: yellow, seinlampje 4: dark}
  - fault: {contact 5 NWCR in 4 BGZR: open}
  - expect: {sein 4: red, seinlampje 4: red, wisselcontrolelampje 5: dark}
  - fault: {eindknop A16: stuck in}
  - press: beginknop 14
  - within: 3 s
    expect: {sein 14: green}
  - fault: {beginknop 18: stuck}
  - press: beginknop 18
  - expect: {seinlampje 18: dark}
