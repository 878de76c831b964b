format: 1
title: Wissels vrijmaken goes out with the startknop, when a train is on the wissels
layout: veenlijn
steps:
  - {fault: {voeding Kvd 110V: failed}, for: 20 s}
  - wait: 60 s
  - call: {csp: storing stroomvoorziening}
  - press: knop Kvd wissels vrijmaken
  - {add train: 1, from: Ozd A12}
  - press: beginknop Ozd 12
  - press: eindknop Ozd 4
  - wait: 5 s
  - press: beginknop Ozd 4
  - press: eindknop Kvd 12
  - {within: 10 min, expect: {trein 1: at sein Kvd 12}}
  - set: {wisselsleutel Kvd 3: down}
  - call: {machinist 1: lastgeving STS}
    sein: Kvd 12
  - {within: 3 min, expect: {trein 1: in Kvd 3T}}
  - press: startknop Kvd
  - {within: 3 min, expect: {lampje Kvd wissels vrijmaken: dark}}
