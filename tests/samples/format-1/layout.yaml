format: 1
title: Waalwijk
abbreviation: Wwk
panel: begin-eindknop

rules:
  line speed: 130 km/h
  curve speed: 40 km/h
  on sight speed: 30 km/h
  wissel time: 3 s
  release time: 120 s
  wissels vrijmaken: 140 s
  norm over aut: yes

# Points are [x, y] on the panel's grid: x to the right, y downwards.
tracks:
  # The north line, for trains to the west
  - {from: [0, 3], to: [2, 3], section: B2T, length: 600 m}
  - {from: [2, 3], to: [6, 3], section: A2T, length: 600 m}
  - {from: [6, 3], to: [10, 3], section: 1AT, length: 60 m}
  - {from: [10, 3], to: [13, 3], section: 3T, length: 45 m}
  - {from: [13, 3], to: [16, 3], section: 5BT, length: 45 m}
  - {from: [16, 3], to: [24, 3], section: A12T, length: 340 m, platform: 2, label: spoor 2}
  - {from: [24, 3], to: [29, 3], section: 9BT, length: 70 m}
  - {from: [29, 3], to: [34, 3], section: 11AT, length: 70 m}
  - {from: [34, 3], to: [38, 3], section: A18T, length: 600 m}
  - {from: [38, 3], to: [40, 3], section: B18T, length: 600 m}
  # The south line, for trains to the east
  - {from: [0, 6], to: [2, 6], section: B4T, length: 600 m}
  - {from: [2, 6], to: [6, 6], section: A4T, length: 600 m}
  - {from: [6, 6], to: [11, 6], section: 1BT, length: 70 m}
  - {from: [11, 6], to: [16, 6], section: 5AT, length: 70 m}
  - {from: [16, 6], to: [24, 6], section: A14T, length: 340 m, platform: 1, label: spoor 1}
  - {from: [24, 6], to: [29, 6], section: 9AT, length: 70 m}
  - {from: [29, 6], to: [34, 6], section: 11BT, length: 70 m}
  - {from: [34, 6], to: [38, 6], section: A16T, length: 600 m}
  - {from: [38, 6], to: [40, 6], section: B16T, length: 600 m}
  # The crossovers, each with a joint halfway
  - {from: [7, 3], to: [8.5, 4.5], section: 1AT, length: 28 m}
  - {from: [8.5, 4.5], to: [10, 6], section: 1BT, length: 28 m}
  - {from: [12, 6], to: [13.5, 4.5], section: 5AT, length: 28 m}
  - {from: [13.5, 4.5], to: [15, 3], section: 5BT, length: 28 m}
  - {from: [25, 6], to: [26.5, 4.5], section: 9AT, length: 28 m}
  - {from: [26.5, 4.5], to: [28, 3], section: 9BT, length: 28 m}
  - {from: [30, 3], to: [31.5, 4.5], section: 11AT, length: 28 m}
  - {from: [31.5, 4.5], to: [33, 6], section: 11BT, length: 28 m}
  # The siding: no section, so no detection
  - {from: [12, 3], via: [9, 0], to: [8, 0], section: 3T, length: 50 m}
  - {from: [8, 0], to: [2, 0], length: 220 m, speed: 40 km/h, overhead wire: no}

# Ends with the same number are coupled.
wissels:
  1A: {at: [7, 3]}
  1B: {at: [10, 6]}
  3: {at: [12, 3]}
  5A: {at: [12, 6]}
  5B: {at: [15, 3]}
  9A: {at: [25, 6]}
  9B: {at: [28, 3]}
  11A: {at: [30, 3]}
  11B: {at: [33, 6]}

signals:
  2: {at: [6, 3], facing: right, approach: [A2T, B2T]}
  4: {at: [6, 6], facing: right, approach: [A4T, B4T], automatic: yes}
  6: {at: [8, 0], facing: right}
  8: {at: [16, 6], facing: left}
  10: {at: [16, 3], facing: left, automatic: yes}
  12: {at: [24, 3], facing: right}
  14: {at: [24, 6], facing: right, automatic: yes}
  16: {at: [34, 6], facing: left, approach: [A16T, B16T]}
  18: {at: [34, 3], facing: left, approach: [A18T, B18T], automatic: yes}
  V2: {at: [0, 3], facing: right, kind: warning}
  V4: {at: [0, 6], facing: right, kind: warning}
  V16: {at: [40, 6], facing: left, kind: warning}
  V18: {at: [40, 3], facing: left, kind: warning}

ends:
  A2: {at: [0, 3], kind: exit, label: naar west}
  A4: {at: [0, 6], kind: entry, label: van west}
  A6: {at: [2, 0], kind: buffer stop}
  A16: {at: [40, 6], kind: exit, label: naar oost}
  A18: {at: [40, 3], kind: entry, label: van oost}

timetable:
  start: 8:00
  repeat: 30 min
  delays: 45 s
  trains:
    - {number: 4401, from: A4, at: 8:00:10, platform: 1, depart: 8:04, to: A16}
    - {number: 4402, from: A18, at: 8:03, platform: 2, depart: 8:07, to: A2}
    - {number: 801, from: A4, at: 8:07, to: A16, length: 270 m}
    - {number: 802, from: A18, at: 8:10, to: A2, length: 270 m}
    - {number: 6601, from: A4, at: 8:12, platform: 2, depart: 8:18, to: A2, length: 55 m}
    - {number: 51001, from: A4, at: 8:16, to: A16, length: 320 m, speed: 80 km/h}
    - {number: 51002, from: A18, at: 8:21, to: A2, length: 320 m, speed: 80 km/h}
    - {number: 7702, from: A18, at: 8:24, platform: 1, depart: 8:29, to: A16, length: 55 m}
