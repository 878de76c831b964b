format: 1
title: Akkerveld
abbreviation: Akv
panel: begin-eindknop

# A fictional station with every kind of overweg. They are named after their kilometre.
#
#   Westbroek ==11.0==11.4==halte==  spoor 1, 2  ==13.2====15.0==== Oostmeer    beveiligd linkerspoor
#                   haven --12.6--/  spoor 3             \--1.6--2.1-- Zuidwolde   enkelspoor

tracks:
  # For trains to the west, through spoor 1 and past the halt
  - {from: [0, 3], to: [7, 3], section: 206T, length: 1200 m}
  - {from: [7, 3], to: [9, 3], section: 205T, length: 30 m}
  - {from: [9, 3], to: [12, 3], section: 204T, length: 370 m}
  - {from: [12, 3], to: [14, 3], section: 203T, length: 30 m}
  - {from: [14, 3], to: [19, 3], section: 202T, length: 525 m, platform: halte, label: halte Akkerweg}
  - {from: [19, 3], to: [22, 3], section: 201T, length: 400 m}
  - {from: [22, 3], to: [25, 3], section: B4T, length: 450 m}
  - {from: [25, 3], to: [27, 3], section: A4T, length: 550 m}
  - {from: [27, 3], to: [37, 3], section: 1AT, length: 130 m}
  - {from: [37, 3], to: [46, 3], section: S1T, length: 340 m, platform: 1, label: spoor 1}
  - {from: [46, 3], to: [51, 3], section: 14T, length: 90 m}
  - {from: [51, 3], to: [53, 3], section: X1T, length: 30 m}
  - {from: [53, 3], to: [62, 3], section: 7BT, length: 160 m}
  - {from: [62, 3], to: [66, 3], section: A16T, length: 950 m}
  - {from: [66, 3], to: [70, 3], section: 301T, length: 1160 m}
  - {from: [70, 3], to: [72, 3], section: 302T, length: 30 m}
  - {from: [72, 3], to: [78, 3], section: 303T, length: 1160 m}
  - {from: [78, 3], to: [84, 3], section: 304T, length: 560 m}
  # For trains to the east, through spoor 2
  - {from: [0, 6], to: [3, 6], section: 101T, length: 900 m}
  - {from: [3, 6], to: [5, 6], section: 102T, length: 400 m}
  - {from: [5, 6], to: [7, 6], section: 103T, length: 525 m}
  - {from: [7, 6], to: [9, 6], section: 104T, length: 30 m}
  - {from: [9, 6], to: [12, 6], section: 105T, length: 370 m}
  - {from: [12, 6], to: [14, 6], section: 106T, length: 30 m}
  - {from: [14, 6], to: [19, 6], section: 107T, length: 525 m}
  - {from: [19, 6], to: [23, 6], section: B2T, length: 850 m}
  - {from: [23, 6], to: [27, 6], section: A2T, length: 550 m}
  - {from: [27, 6], to: [37, 6], section: 1BT, length: 130 m}
  - {from: [37, 6], to: [46, 6], section: S2T, length: 340 m, platform: 2, label: spoor 2}
  - {from: [46, 6], to: [51, 6], section: 5T, length: 90 m}
  - {from: [51, 6], to: [53, 6], section: X2T, length: 30 m}
  - {from: [53, 6], to: [62, 6], section: 7AT, length: 160 m}
  - {from: [62, 6], to: [66, 6], section: A18T, length: 950 m}
  - {from: [66, 6], to: [70, 6], section: 401T, length: 1160 m}
  - {from: [70, 6], to: [72, 6], section: 402T, length: 30 m}
  - {from: [72, 6], to: [78, 6], section: 403T, length: 1160 m}
  - {from: [78, 6], to: [84, 6], section: 404T, length: 560 m}
  # The harbour siding, spoor 3, and the branch
  - {from: [20, 9], to: [25, 9], section: B22T, length: 200 m, speed: 30 km/h, label: haven}
  - {from: [25, 9], to: [27, 9], section: HT, length: 20 m, speed: 30 km/h}
  - {from: [27, 9], to: [31, 9], section: A22T, length: 150 m, speed: 30 km/h}
  - {from: [31, 9], to: [38, 9], section: 11T, length: 60 m, speed: 40 km/h}
  - {from: [38, 9], to: [46, 9], section: S3T, length: 320 m, speed: 40 km/h, platform: 3, label: spoor 3}
  - {from: [46, 9], via: [47, 9], to: [50, 6], section: 5T, length: 70 m}
  - {from: [58, 6], via: [61, 9], to: [62, 9], section: 7AT, length: 70 m}
  - {from: [62, 9], to: [66, 9], section: A20T, length: 900 m, speed: 80 km/h}
  - {from: [66, 9], to: [69, 9], section: 501T, length: 500 m, speed: 80 km/h}
  - {from: [69, 9], to: [71, 9], section: 502T, length: 30 m, speed: 80 km/h}
  - {from: [71, 9], to: [75, 9], section: 503T, length: 500 m, speed: 80 km/h}
  - {from: [75, 9], to: [77, 9], section: 504T, length: 30 m, speed: 80 km/h}
  - {from: [77, 9], to: [80, 9], section: 505T, length: 500 m, speed: 80 km/h}
  - {from: [80, 9], to: [84, 9], section: 506T, length: 900 m, speed: 80 km/h}
  # Crossovers
  - {from: [29, 3], to: [30.5, 4.5], section: 1AT, length: 30 m}
  - {from: [30.5, 4.5], to: [32, 6], section: 1BT, length: 30 m}
  - {from: [33, 6], to: [34.5, 7.5], section: 1BT, length: 30 m}
  - {from: [34.5, 7.5], to: [36, 9], section: 11T, length: 30 m}
  - {from: [54, 6], to: [55.5, 4.5], section: 7AT, length: 30 m}
  - {from: [55.5, 4.5], to: [57, 3], section: 7BT, length: 30 m}

wissels:
  1A: {at: [29, 3]}
  1B: {at: [32, 6]}
  3: {at: [33, 6]}
  5: {at: [50, 6]}
  7A: {at: [54, 6]}
  7B: {at: [57, 3]}
  9: {at: [58, 6]}
  11: {at: [36, 9], normal: curved}

signals:
  2: {at: [27, 6], facing: right, approach: [A2T, B2T], automatic: yes}
  4: {at: [37, 3], facing: left, approach: S1T, automatic: yes}
  6: {at: [37, 6], facing: left, approach: S2T}
  8: {at: [38, 9], facing: left, approach: S3T}
  10: {at: [46, 6], facing: right, automatic: yes}
  12: {at: [46, 9], facing: right, approach: S3T}
  14: {at: [46, 3], facing: right, approach: S1T}
  16: {at: [62, 3], facing: left, approach: [A16T, 301T], automatic: yes}
  18: {at: [62, 6], facing: left, approach: [A18T, 401T]}
  20: {at: [62, 9], facing: left, approach: A20T}
  22: {at: [31, 9], facing: right, kind: dwarf, approach: A22T, release time: 30 s}
  P101: {at: [3, 6], facing: right, kind: block}
  P103: {at: [19, 6], facing: right, kind: block}
  P201: {at: [22, 3], facing: left, kind: block}
  P203: {at: [14, 3], facing: left, kind: block}
  P301: {at: [66, 3], facing: left, kind: block}
  P401: {at: [66, 6], facing: right, kind: block}

ends:
  A2: {at: [0, 6], kind: entry, label: van Westbroek}
  A4: {at: [0, 3], kind: exit, label: naar Westbroek}
  A16: {at: [84, 3], kind: entry, line: beveiligd linkerspoor, label: van Oostmeer}
  A18: {at: [84, 6], kind: exit, line: beveiligd linkerspoor, label: naar Oostmeer}
  A20: {at: [84, 9], kind: both ways, line: enkelspoor, label: Zuidwolde}
  A22: {at: [20, 9], kind: buffer stop}

overwegen:
  # These two share sections of their aankondiging.
  11.0: {kind: aki, at: [[8, 3], [8, 6]], label: Molenpad}
  11.4: {kind: ahob, at: [[13, 3], [13, 6]], label: Akkerweg, sleutelschakelaar: yes}
  12.6: {kind: haki, at: [26, 9], label: Havenstraat}
  13.2: {kind: ahob, at: [[52, 3], [52, 6]], label: Stationsweg, vooraankondiging: yes}
  15.0: {kind: ahob, steller: B2, at: [[71, 3], [71, 6]], label: Rijksweg, delay: yes, guaranteed opening: yes}
  1.6: {kind: aki, at: [70, 9], label: Zandweg, sleutelschakelaar: yes}
  2.1: {kind: aob, at: [76, 9], label: Kerkpad}

storingsmelders:
  west: {kind: philips, overwegen: {11: 13.2, 13: 11.4, 14: 11.0}}
  oost: {kind: dateq, overwegen: [1.6, 2.1, 15.0]}

stop buttons:
  halte: {overweg: 11.4, signals: [4, 6, 8], halt: P203, time: 100 s}
  13.2: {overweg: 13.2, signals: [10, 12, 14], kastje: yes}

timetable:
  start: 9:00
  repeat: 30 min
  delays: 30 s
  trains:
    - {number: 4401, from: A2, at: 9:00:20, platform: 2, depart: 9:05, to: A18}
    - {number: 7702, from: A20, at: 9:04, platform: 3, depart: 9:14, to: A20, length: 55 m, speed: 80 km/h}
    - {number: 1502, from: A16, at: 9:08, to: A4, length: 160 m}
    - {number: 1503, from: A2, at: 9:17, to: A18, length: 160 m}
    - {number: 4404, from: A16, at: 9:19, platform: 1, depart: 9:24, to: A4, every station: yes}
