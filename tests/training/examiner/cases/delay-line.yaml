format: 1
title: A train waits for the single line, whose red rijrichtingslampje burns
layout: heidehoek
steps:
  - {add train: 1, from: A4, to: A14}
  - press: beginknop 4
  - press: eindknop 10
  - neighbour sets: {lijn A14: towards us}
  - wait: 8 min
  - expect: {rijrichtingslampje A14: red, trein 1: at sein 10}
