format: 1
title: A power cut locks one station, and its wissels come free with the startknop
layout: veenlijn
rules: [III-12]
steps:
  - {fault: {voeding Kvd 110V: failed}, for: 20 s}
  - {within: 10 s, expect: {lampje Kvd stroomvoorziening: red flashing, bezetspoorlampje Kvd S1T: white}}
  - wait: 30 s
  - expect:
      lampje Kvd wissels vrijmaken: green
      vergrendelingslampje Kvd 1: red
      lampje Ezd wissels vrijmaken: dark
      vergrendelingslampje Ezd 1: dark
  - press: knop Kvd wissels vrijmaken
  - {during: 3 min, expect: {vergrendelingslampje Kvd 1: red}}
  - press: startknop Kvd
  - {during: 140 s, expect: {vergrendelingslampje Kvd 1: red}}
  - {within: 10 s, expect: {vergrendelingslampje Kvd 1: dark, lampje Kvd wissels vrijmaken: dark}}
