format: 1
title: Rusty rails miss a train of fewer than ten axles
layout: waalwijk
rules: [I-3, II-26]
steps:
  - fault: {sectie A4T: rusty, sectie A18T: rusty}
  - add train: 1
    from: A4
    axles: 8
  - add train: 2
    from: A18
    axles: 10
  - within: 3 min
    expect: {trein 1: at sein 4, trein 2: at sein 18}
  - expect: {bezetspoorlampje A4T: dark, bezetspoorlampje A18T: white}
  - fault: {trein 2: unreliable detection}
  - within: 1 s
    expect: {bezetspoorlampje A18T: dark}
