format: 1
title: The brugwachter closes behind the ship, or sooner when he is told to
layout: kanaalhaven
steps:
  - {call: {brugwachter: brug openen}, brug: B1}
  - {within: 30 s, expect: {brugwachter: said kan niet, brug B1: locked}}
  - set: {brugknop B1: down}
  - {call: {brugwachter: brug openen}, brug: B1}
  - {within: 30 s, expect: {grendellampje B1: white}}
  - {during: 3 min, expect: {brug B1: unlocked}}
  - {within: 1 min, expect: {brugwachter: calling, grendellampje B1: white flashing}}
  - answer: brugwachter
  - {call: {brugwachter: brug openen}, brug: B1}
  - {within: 30 s, expect: {brug B1: unlocked}}
  - {call: {brugwachter: brug sluiten}, brug: B1}
  - {within: 1 min, expect: {brug B1: locked, brugwachter: calling}}
