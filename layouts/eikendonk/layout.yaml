format: 1
title: Eikendonk
abbreviation: Ekd
panel: siemens-halske

rules:
  line speed: 80 km/h
  wissel time: 1.5 s

frame:
  holding: nokken 104/105
  post: [17, 5]

# A terminus. The sections 1S, 2S, 3S and WS are the insulated rails that free the wisselstraten.
tracks:
  - {from: [0, 4], to: [4, 4], section: AT, length: 700 m}
  - {from: [4, 4], to: [7, 4], section: BT, length: 100 m}
  - {from: [7, 4], to: [8, 4], section: WS, length: 18 m}
  - {from: [8, 4], to: [12, 4], section: 1T, length: 60 m}
  - {from: [12, 4], to: [13, 4], section: 1S, length: 18 m}
  - {from: [13, 4], to: [22, 4], section: 1AT, length: 160 m}
  - {from: [22, 4], to: [34, 4], section: 1BT, length: 260 m, platform: 1, label: spoor 1}
  - {from: [9, 4], via: [11, 2], to: [12, 2], section: 1T, length: 45 m}
  - {from: [12, 2], to: [16, 2], section: 2AT, length: 100 m, speed: 30 km/h}
  - {from: [16, 2], to: [20, 2], section: 2T, length: 60 m, speed: 30 km/h}
  - {from: [20, 2], to: [21, 2], section: 2S, length: 18 m}
  - {from: [21, 2], to: [22, 2], section: 2BT, length: 18 m}
  - {from: [22, 2], to: [34, 2], section: 2CT, length: 260 m, platform: 2, label: spoor 2}
  - {from: [17, 2], via: [19, 0], to: [20, 0], section: 2T, length: 45 m, speed: 30 km/h}
  - {from: [20, 0], to: [21, 0], section: 3S, length: 18 m}
  - {from: [21, 0], to: [22, 0], section: 3AT, length: 18 m}
  - {from: [22, 0], to: [34, 0], section: 3BT, length: 260 m, speed: 30 km/h, label: spoor 3}

wissels:
  1: {at: [9, 4]}
  2: {at: [17, 2]}

signals:
  A: {at: [4, 4], facing: right, approach: [AT]}
  B1: {at: [22, 4], facing: left}
  B2: {at: [22, 2], facing: left}
  B3: {at: [22, 0], facing: left}
  Av: {at: [0, 4], facing: right, kind: warning}

ends:
  W: {at: [0, 4], kind: both ways, label: Westerveld}
  S1: {at: [34, 4], kind: buffer stop}
  S2: {at: [34, 2], kind: buffer stop}
  S3: {at: [34, 0], kind: buffer stop}

timetable:
  start: 9:00
  repeat: 30 min
  trains:
    - {number: 2101, from: W, at: 9:00:20, platform: 2, depart: 9:07, to: W, length: 70 m}
    - {number: 2103, from: W, at: 9:11, platform: 1, depart: 9:21, to: W, length: 110 m}
    - {number: 2105, from: W, at: 9:16, platform: 2, depart: 9:25, to: W, length: 70 m}
