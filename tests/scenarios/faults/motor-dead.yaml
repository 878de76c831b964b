format: 1
title: A dead motor leaves the blades closed, and the first end can be sent back
layout: waalwijk
steps:
  - fault: {wissel 5B: motor dead}
  - set: {wisselsleutel 5: up}
  - wait: 10 s
  - expect: {wissel 5A: reverse, wissel 5B: normal, wisselcontrolelampje 5: white flashing}
  - set: {wisselsleutel 5: down}
  - within: 5 s
    expect: {wissel 5A: normal, wisselcontrolelampje 5: dark}
