format: 1
title: The box takes its permission back before the shunter is done
layout: plans/rangeer-vast.yaml
rules: [II-28]
steps:
  - set: {wisselsleutel 3: up}
  - expect: {lampje vrijgave rangeren R1: red}
  - wait: 4 s
  - set: {wisselsleutel 3: middle}
  - set: {schakelaar vrijgave rangeren R1: aan}
  - work: {kast R1: rangeren}
  - within: 6 s
    expect: {wissel 3: normal, relais 3 LR: down, sein 16: white}
  - wait: 1 s
  - unlock: grendel G1
  - expect: {grendelindicatielampje R1: white}
  - set: {schakelaar vrijgave rangeren R1: uit}
  - expect: {lampje vrijgave rangeren R1: white flashing, kastlampje R1 toestemming: dark, sein 16: white}
  - set: {beginknop 16: down}
  - press: eindknop 8
  - during: 2 s
    expect: {sein 16: white}
  - lock: grendel G1
  - work: {kast R1: normaal}
  - within: 2 s
    expect: {lampje vrijgave rangeren R1: dark, grendelindicatielampje R1: dark, vergrendelingslampje 3: dark}
  - fault: {grendel G1: detection lost}
  - expect: {grendelindicatielampje R1: white flashing}
