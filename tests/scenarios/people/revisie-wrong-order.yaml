format: 1
title: The alw disconnects a wissel that nobody had him clamp
layout: waalwijk
rules: [IV-7]
steps:
  - call: {alw: ontkoppelen}
    wissel: 5
  - {within: 30 s, expect: {alw: said kan niet}}
  - start revision: wissel 5
  - {within: 1 s, expect: {alw: calling}}
  - answer: alw
  - {within: 1 min, expect: {alw: said overleg ontkoppelen}}
  - call: {alw: schakelaar}
    wissel: 5
    schakelaar: rechts
  - {within: 30 s, expect: {alw: said kan niet}}
  - call: {alw: ontkoppelen}
    wissel: 5
  - call: {alw: schakelaar}
    wissel: 5
    schakelaar: rechts
  - {within: 2 min, expect: {alw: calling}}
  - answer: alw
  - {within: 1 min, expect: {alw: said schakelaar rechts}}
  - expect: {klem 5A: off, wisselsteller 5A: disconnected, wisselcontrolelampje 5: dark}
