format: 1
title: The hoofdpost runs on from its battery
layout: veenlijn
rules: [III-10]
steps:
  - fault: {gelijkrichter CVL-post: failed}
  - expect: {lampje stroomvoorziening CVL-post: red flashing, lampje stroomvoorziening Ezd: dark}
  - press: beginknop Ezd 2
  - press: eindknop Ezd 8
  - {within: 10 s, expect: {seinlampje Ezd 2: yellow}}
