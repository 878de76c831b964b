format: 1
title: The technician mends a block signal and the direction of a line
layout: heidehoek
steps:
  - timing: {technician: 20 s, repair: 20 s}
  - fault: {sein P101: cannot clear}
  - {call: {csp: storing sein}, sein: P101}
  - {within: 2 min, expect: {csp: calling, sein P101: yellow}}
  - answer: csp
  - fault: {relais A16 LZR: stuck down}
  - set: {rijrichtingsschakelaar A16: links}
  - {call: {csp: storing rijrichting}, spoor: A16}
  - {during: 30 s, expect: {rijrichting A16: in}}
  - {within: 2 min, expect: {csp: calling, rijrichting A16: uit}}
  - answer: csp
  - fault: {sectie B14T: shows occupied}
  - {call: {csp: storing rijrichting}, spoor: A14}
  - {within: 2 min, expect: {csp: calling, bezetspoorlampje B14T: dark}}
