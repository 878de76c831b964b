format: 1
title: The instructor speaks as anyone, closes a track and calls up fog
layout: waalwijk
rules: [II-5]
events:
  - when: {csp: said vrije tekst}
    do:
      - visibility: fog
steps:
  - speak: {csp: vrije tekst}
    tekst: Er komt mist aan.
  - close track: spoor 2
  - expect: {telefoon: ringing, zicht: daylight, spoor 2: out of service}
  - answer: telefoon
  - answer: telefoon
  - expect: {csp: talking, alw: talking, telefoon: silent}
  - {within: 30 s, expect: {alw: said spoor buiten dienst, zicht: fog, telefoon: idle}}
  - open track: spoor 2
  - {within: 1 s, expect: {alw: calling}}
  - answer: alw
  - {within: 1 min, expect: {alw: said spoor in dienst}}
  - speak: {post oost: vrije tekst}
    tekst: Goedemorgen.
  - {within: 1 s, expect: {post oost: calling}}
  - answer: post oost
  - {within: 1 min, expect: {post oost: said vrije tekst}}
  - expect: {spoor 2: in service}
