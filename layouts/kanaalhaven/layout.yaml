format: 1
title: Kanaalhaven
abbreviation: Khv
panel: begin-eindknop

# A fictional terminus behind a movable bridge, for learning grendels and vrijgave rangeren.

rules:
  line speed: 80 km/h

tracks:
  # The line, the bridge, and the track before the station from which the factory is served
  - {from: [0, 3], to: [3, 3], section: B2T, length: 500 m}
  - {from: [3, 3], to: [7, 3], section: A2T, length: 500 m}
  - {from: [7, 3], to: [12, 3], section: BRT, length: 160 m}
  - {from: [12, 3], to: [19, 3], section: 21T, length: 60 m}
  - {from: [19, 3], to: [25, 3], section: S0T, length: 180 m, label: spoor 0}
  - {from: [17, 3], via: [14, 6], to: [8, 6], length: 150 m, speed: 40 km/h, label: fabriek}
  # The platform and the loop for running round
  - {from: [25, 3], to: [31, 3], section: 1T, length: 60 m}
  - {from: [27, 3], via: [30, 0], to: [31, 0], section: 1T, length: 45 m}
  - {from: [31, 3], to: [39, 3], section: S1T, length: 200 m, platform: 1, label: spoor 1}
  - {from: [31, 0], to: [39, 0], section: S2T, length: 200 m, label: spoor 2}
  - {from: [39, 3], to: [45, 3], section: 3T, length: 60 m}
  - {from: [39, 0], via: [40, 0], to: [43, 3], section: 3T, length: 45 m}
  # The headshunt, and the quay
  - {from: [45, 3], to: [55, 3], section: A16T, length: 180 m, speed: 40 km/h, label: spoor 3}
  - {from: [49, 3], via: [52, 6], to: [55, 6], length: 130 m, speed: 40 km/h, label: kade}

wissels:
  1: {at: [27, 3]}
  3: {at: [43, 3]}
  21: {at: [17, 3], kind: hand}
  23: {at: [49, 3], kind: hand}

grendels:
  B1: {bridge: [10, 3]}
  G1: {wissels: [21]}
  G2: {wissels: [23]}

shunting areas:
  R1: {signals: [6, 8, 10, 12, 14, 16], wissels: [1, 3], grendels: [G2]}

signals:
  2: {at: [7, 3], facing: right, approach: [A2T, B2T]}
  4: {at: [12, 3], facing: left, approach: [21T, S0T], doorkoppelen: yes}
  6: {at: [25, 3], facing: right, approach: [S0T, 21T], doorkoppelen: yes}
  8: {at: [31, 3], facing: left, approach: S1T}
  10: {at: [31, 0], facing: left, approach: S2T}
  12: {at: [39, 3], facing: right, kind: dwarf, approach: S1T, release time: 30 s}
  14: {at: [39, 0], facing: right, kind: dwarf, approach: S2T, release time: 30 s}
  16: {at: [45, 3], facing: left, kind: dwarf, approach: A16T, release time: 30 s}
  V2: {at: [0, 3], facing: right, kind: warning}

ends:
  A2: {at: [0, 3], kind: both ways, line: enkelspoor, label: naar Molenbroek}
  A16: {at: [55, 3], kind: buffer stop}
  L1: {at: [8, 6], kind: buffer stop}
  L2: {at: [55, 6], kind: buffer stop}

timetable:
  start: 10:00
  repeat: 30 min
  delays: 30 s
  trains:
    - {number: 8101, from: A2, at: 10:00:10, platform: 1, depart: 10:06, to: A2, length: 55 m}
    - {number: 8121, from: A2, at: 10:15, platform: 1, depart: 10:21, to: A2, length: 55 m}
