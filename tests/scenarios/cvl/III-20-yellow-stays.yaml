format: 1
title: A cancelling command is lost; the route is set again and cancelled again
layout: veenlijn
rules: [III-20]
steps:
  - press: beginknop Ezd 2
  - press: eindknop Ezd 8
  - wait: 15 s
  - fault: {CVL-element 7: lost}
  - pull: beginknop Ezd 2
  - {during: 30 s, expect: {seinlampje Ezd 2: yellow, sein Ezd 2: yellow}}
  - hold pulled: beginknop Ezd 2
  - {during: 10 s, expect: {beginknop Ezd 2: pulled, seinlampje Ezd 2: yellow}}
  - release: beginknop Ezd 2
  - press: beginknop Ezd 2
  - press: eindknop Ezd 8
  - pull: beginknop Ezd 2
  - {within: 10 s, expect: {seinlampje Ezd 2: dark, sein Ezd 2: red, vergrendelingslampje Ezd 1: dark}}
