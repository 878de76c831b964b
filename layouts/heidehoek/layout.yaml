format: 1
title: Heidehoek
abbreviation: Hhk
panel: begin-eindknop

# A fictional station with one line of each kind, for learning the open line: dubbelspoor to the west,
# beveiligd linkerspoor to the east, and enkelspoor to the north-east.

tracks:
  # For trains to the west
  - {from: [0, 3], to: [4, 3], section: B2T, length: 800 m}
  - {from: [4, 3], to: [9, 3], section: A2T, length: 800 m}
  - {from: [9, 3], to: [15, 3], section: 1AT, length: 70 m}
  - {from: [15, 3], to: [20, 3], section: 3BT, length: 60 m}
  - {from: [20, 3], to: [28, 3], section: S1T, length: 320 m, platform: 1, label: spoor 1}
  - {from: [28, 3], to: [33.5, 3], section: 5BT, length: 60 m}
  - {from: [33.5, 3], to: [42, 3], section: 7AT, length: 100 m}
  - {from: [42, 3], to: [48, 3], section: A16T, length: 800 m}
  - {from: [48, 3], to: [52, 3], section: B16T, length: 800 m}
  - {from: [52, 3], to: [56, 3], section: C16T, length: 800 m}
  # For trains to the east
  - {from: [0, 6], to: [4, 6], section: B4T, length: 800 m}
  - {from: [4, 6], to: [9, 6], section: A4T, length: 800 m}
  - {from: [9, 6], to: [20, 6], section: 1BT, length: 130 m}
  - {from: [20, 6], to: [28, 6], section: S2T, length: 320 m, platform: 2, label: spoor 2}
  - {from: [28, 6], to: [33.5, 6], section: 5AT, length: 60 m}
  - {from: [33.5, 6], to: [42, 6], section: 7BT, length: 100 m}
  - {from: [42, 6], to: [48, 6], section: A18T, length: 800 m}
  - {from: [48, 6], to: [52, 6], section: B18T, length: 800 m}
  - {from: [52, 6], to: [56, 6], section: C18T, length: 800 m}
  # The crossovers
  - {from: [11, 3], to: [12.5, 4.5], section: 1AT, length: 28 m}
  - {from: [12.5, 4.5], to: [14, 6], section: 1BT, length: 28 m}
  - {from: [16, 6], to: [17.5, 4.5], section: 1BT, length: 28 m}
  - {from: [17.5, 4.5], to: [19, 3], section: 3BT, length: 28 m}
  - {from: [29, 6], to: [30.5, 4.5], section: 5AT, length: 28 m}
  - {from: [30.5, 4.5], to: [32, 3], section: 5BT, length: 28 m}
  - {from: [35, 3], to: [36.5, 4.5], section: 7AT, length: 28 m}
  - {from: [36.5, 4.5], to: [38, 6], section: 7BT, length: 28 m}
  # The branch
  - {from: [37, 3], via: [41, -1], to: [42, -1], section: 7AT, length: 70 m}
  - {from: [42, -1], to: [48, -1], section: A14T, length: 700 m, speed: 80 km/h}
  - {from: [48, -1], to: [56, -1], section: B14T, length: 700 m, speed: 80 km/h}

wissels:
  1A: {at: [11, 3]}
  1B: {at: [14, 6]}
  3A: {at: [16, 6]}
  3B: {at: [19, 3]}
  5A: {at: [29, 6]}
  5B: {at: [32, 3]}
  7A: {at: [35, 3]}
  7B: {at: [38, 6]}
  9: {at: [37, 3]}

signals:
  2: {at: [9, 3], facing: right, approach: [A2T, B2T]}
  4: {at: [9, 6], facing: right, approach: [A4T, B4T], vooraankondiging: B4T, automatic: yes}
  6: {at: [20, 3], facing: left, automatic: yes}
  8: {at: [20, 6], facing: left}
  10: {at: [28, 3], facing: right}
  12: {at: [28, 6], facing: right, automatic: yes}
  14: {at: [42, -1], facing: left, approach: [A14T, B14T], vooraankondiging: B14T}
  16: {at: [42, 3], facing: left, approach: [A16T, B16T], vooraankondiging: C16T, automatic: yes}
  18: {at: [42, 6], facing: left, approach: [A18T, B18T], vooraankondiging: C18T}
  P101: {at: [4, 6], facing: right, kind: block}
  P102: {at: [4, 3], facing: left, kind: block}
  P201: {at: [48, 3], facing: left, kind: block}
  P202: {at: [52, 3], facing: right, kind: block}
  P211: {at: [48, 6], facing: left, kind: block}
  P212: {at: [52, 6], facing: right, kind: block}
  V14: {at: [48, -1], facing: left, kind: warning}

ends:
  A2: {at: [0, 3], kind: exit, label: naar Dennendal}
  A4: {at: [0, 6], kind: entry, label: van Dennendal}
  A14: {at: [56, -1], kind: both ways, line: enkelspoor, label: naar Schaapskooi}
  A16: {at: [56, 3], kind: entry, line: beveiligd linkerspoor, label: van Zandvliet}
  A18: {at: [56, 6], kind: exit, line: beveiligd linkerspoor, label: naar Zandvliet}

timetable:
  start: 14:00
  repeat: 30 min
  delays: 45 s
  trains:
    - {number: 3301, from: A4, at: 14:00:10, platform: 2, depart: 14:04, to: A18}
    - {number: 3302, from: A16, at: 14:03, platform: 1, depart: 14:07, to: A2}
    - {number: 7202, from: A14, at: 14:08, platform: 1, depart: 14:14, to: A14, length: 55 m}
    - {number: 601, from: A4, at: 14:14, to: A18, length: 270 m}
    - {number: 602, from: A16, at: 14:18, to: A2, length: 270 m}
    - {number: 48001, from: A4, at: 14:22, to: A14, length: 300 m, speed: 80 km/h}
