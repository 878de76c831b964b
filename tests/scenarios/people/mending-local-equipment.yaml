format: 1
title: The technician mends a jammed bridge, and finds a grendel behind a signal
layout: kanaalhaven
steps:
  - timing: {technician: 20 s, repair: 20 s, ship: 20 s}
  - set: {brugknop B1: down}
  - {call: {brugwachter: brug openen}, brug: B1}
  - {within: 30 s, expect: {brug B1: unlocked}}
  - fault: {brug B1: jammed}
  - {within: 2 min, expect: {brugwachter: calling}}
  - answer: brugwachter
  - {within: 30 s, expect: {brugwachter: said kan niet, brug B1: unlocked}}
  - {call: {csp: storing brug}, brug: B1}
  - {within: 2 min, expect: {csp: calling}}
  - answer: csp
  - {call: {brugwachter: brug sluiten}, brug: B1}
  - {within: 2 min, expect: {brug B1: locked}}
  - set: {brugknop B1: middle}
  - fault: {grendel G1: detection lost}
  - {call: {csp: storing sein}, sein: 2}
  - {within: 2 min, expect: {csp: calling, grendellampje G1: dark}}
  - answer: csp
  - fault: {wissel 21: detection lost}
  - {call: {csp: storing grendel}, grendel: G1}
  - {within: 2 min, expect: {csp: calling, grendellampje G1: dark}}
  - answer: csp
  - fault: {grendel G2: detection lost}
  - {call: {csp: storing vrijgave rangeren}, gebied: R1}
  - {within: 2 min, expect: {csp: calling, grendelindicatielampje R1: dark}}
