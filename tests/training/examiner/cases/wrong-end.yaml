format: 1
title: Verkeerd spoor agreed for one end does not excuse another
layout: heidehoek
steps:
  - {add train: 1, from: A4, to: A18}
  - call: {post Dennendal: verkeerd spoor}
    trein: 1
    spoor: A4
  - wait: 1 min
  - call: {post Dennendal: treinen sturen}
  - {add train: 2, from: A16, to: A2}
  - press: beginknop 4
  - press: eindknop 12
  - press: beginknop 12
  - press: eindknop A14
  - {within: 10 min, expect: {trein 1: gone}}
