format: 1
title: A driver who has run through a wissel stops
layout: waalwijk
steps:
  - press: beginknop 4
  - press: eindknop 14
  - {add train: 1, from: A4}
  - set: {wisselsleutel 11: up}
  - {within: 5 min, expect: {trein 1: at sein 14}}
  - {call: {machinist 1: lastgeving STS}, sein: 14}
  - {within: 2 min, expect: {wissel 11B: open, machinist 1: calling}}
  - {within: 20 s, expect: {trein 1: standing}}
  - {during: 2 min, expect: {trein 1: standing, machinist 1: awaiting permission}}
