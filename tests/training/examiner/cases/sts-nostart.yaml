format: 1
title: Lastgeving at Kraaiveld with the key thrown but no startknop
layout: veenlijn
steps:
  - fault: {sein Kvd 12: cannot clear}
  - {add train: 1, from: Ozd A12, platform: Kvd 2}
  - press: beginknop Ozd 12
  - press: eindknop Ozd 4
  - wait: 5 s
  - press: beginknop Ozd 4
  - press: eindknop Kvd 12
  - {within: 10 min, expect: {trein 1: at sein Kvd 12}}
  - set: {beginknop Kvd 12: down}
  - press: eindknop Kvd 4
  - wait: 20 s
  - set: {beginknop Kvd 12: middle}
  - wait: 20 s
  - call: {csp: storing sein}
    sein: Kvd 12
  - {within: 2 min, expect: {csp: quiet}}
  - set: {wisselsleutel Kvd 3: up}
  - call: {machinist 1: lastgeving STS}
    sein: Kvd 12
  - {within: 2 min, expect: {trein 1: in Kvd 3T}}
  - expect: {wissel Kvd 3: normal}
  - press: startknop Kvd
  - wait: 2 min
