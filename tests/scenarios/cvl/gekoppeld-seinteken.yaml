format: 1
title: A route into the yard takes two cycles
layout: veenlijn
steps:
  - set: {beginknop Ozd 2: down}
  - press: eindknop A22
  - {during: 2.5 s, expect: {wissel Ozd 3: normal}}
  - {within: 1 s, expect: {relais Ozd BTNP: up}}
  - {within: 20 s, expect: {seinlampje Ozd 2: yellow flashing, wissel Ozd 3: reverse, wissel 21: reverse}}
