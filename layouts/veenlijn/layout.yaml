format: 1
title: Veenlijn
panel: begin-eindknop

# The hoofdpost stands at Marrenburg, and works the other three over the CVL.
stations:
  Mrb: {title: Marrenburg}
  Ezd: {title: Elzendaal, onderpost: yes}
  Kvd: {title: Kraaiveld, onderpost: yes, startknoppen: yes}
  Ozd: {title: Oosterzand, onderpost: yes}

rules:
  line speed: 100 km/h

tracks:
  # Marrenburg
  - {from: [0, 9], to: [5, 9], section: Mrb A2T, length: 1600 m}
  - {from: [5, 9], to: [12, 9], section: Mrb 1T, length: 120 m}
  - {from: [6, 9], via: [9, 6], to: [12, 6], section: Mrb 1T, length: 100 m}
  - {from: [8, 9], via: [11, 12], to: [12, 12], section: Mrb 1T, length: 80 m}
  - {from: [12, 9], to: [20, 9], section: Mrb S1T, length: 380 m, platform: Mrb 1, label: spoor 1}
  - {from: [12, 6], to: [20, 6], section: Mrb S2T, length: 380 m, platform: Mrb 2, label: spoor 2}
  - {from: [12, 12], to: [20, 12], section: Mrb S3T, length: 380 m, platform: Mrb 3, label: spoor 3}
  - {from: [20, 9], to: [27, 9], section: Mrb 5T, length: 120 m}
  - {from: [20, 6], via: [23, 6], to: [26, 9], section: Mrb 5T, length: 100 m}
  - {from: [20, 12], via: [21, 12], to: [24, 9], section: Mrb 5T, length: 80 m}
  - {from: [27, 9], to: [33, 9], section: Mrb A12T, length: 1600 m}
  # Elzendaal
  - {from: [33, 9], to: [39, 9], section: Ezd A2T, length: 1600 m}
  - {from: [39, 9], to: [44, 9], section: Ezd 1T, length: 90 m}
  - {from: [40, 9], via: [43, 6], to: [44, 6], section: Ezd 1T, length: 70 m}
  - {from: [44, 9], to: [52, 9], section: Ezd S1T, length: 380 m, platform: Ezd 1, label: spoor 1}
  - {from: [44, 6], to: [52, 6], section: Ezd S2T, length: 380 m, platform: Ezd 2, label: spoor 2}
  - {from: [52, 9], to: [57, 9], section: Ezd 3T, length: 90 m}
  - {from: [52, 6], via: [53, 6], to: [56, 9], section: Ezd 3T, length: 70 m}
  - {from: [57, 9], to: [63, 9], section: Ezd A12T, length: 1600 m}
  # Kraaiveld
  - {from: [63, 9], to: [69, 9], section: Kvd A2T, length: 1600 m}
  - {from: [69, 9], to: [74, 9], section: Kvd 1T, length: 90 m}
  - {from: [70, 9], via: [73, 6], to: [74, 6], section: Kvd 1T, length: 70 m}
  - {from: [74, 9], to: [82, 9], section: Kvd S1T, length: 380 m, platform: Kvd 1, label: spoor 1}
  - {from: [74, 6], to: [82, 6], section: Kvd S2T, length: 380 m, platform: Kvd 2, label: spoor 2}
  - {from: [82, 9], to: [87, 9], section: Kvd 3T, length: 90 m}
  - {from: [82, 6], via: [83, 6], to: [86, 9], section: Kvd 3T, length: 70 m}
  - {from: [87, 9], to: [90, 9], section: Kvd A12T, length: 945 m}
  - {from: [90, 9], to: [92, 9], section: Kvd B12T, length: 640 m}
  - {from: [92, 9], to: [94, 9], section: Kvd XT, length: 30 m}
  # Oosterzand
  - {from: [94, 9], to: [96, 9], section: Ozd B2T, length: 640 m}
  - {from: [96, 9], to: [99, 9], section: Ozd A2T, length: 945 m}
  - {from: [99, 9], to: [107, 9], section: Ozd 1T, length: 150 m}
  - {from: [100, 9], to: [104, 5], section: Ozd 1T, length: 80 m}
  - {from: [103, 6], to: [107, 6], section: Ozd 1T, length: 60 m}
  - {from: [102, 9], to: [104, 11], section: Ozd 1T, length: 40 m}
  - {from: [104, 5], via: [108, 1], to: [113, 1], section: Ozd 9T, length: 120 m}
  - {from: [106, 3], to: [113, 3], section: Ozd 9T, length: 80 m}
  - {from: [104, 11], via: [109, 16], to: [113, 16], section: Ozd 7T, length: 140 m}
  - {from: [105, 12], to: [113, 12], section: Ozd 7T, length: 90 m}
  - {from: [107, 14], to: [113, 14], section: Ozd 7T, length: 70 m}
  - {from: [107, 9], to: [116, 9], section: Ozd S1T, length: 380 m, platform: Ozd 1, label: spoor 1}
  - {from: [107, 6], to: [116, 6], section: Ozd S2T, length: 380 m, platform: Ozd 2, label: spoor 2}
  - {from: [113, 3], to: [118, 3], length: 220 m, speed: 40 km/h, overhead wire: no}
  - {from: [113, 1], to: [118, 1], length: 220 m, speed: 40 km/h, overhead wire: no}
  - {from: [113, 12], to: [118, 12], length: 220 m, speed: 40 km/h, overhead wire: no}
  - {from: [113, 14], to: [118, 14], length: 220 m, speed: 40 km/h, overhead wire: no}
  - {from: [113, 16], to: [118, 16], length: 220 m, speed: 40 km/h, overhead wire: no}
  - {from: [116, 9], to: [121, 9], section: Ozd 23T, length: 90 m}
  - {from: [116, 6], via: [117, 6], to: [120, 9], section: Ozd 23T, length: 70 m}
  - {from: [121, 9], to: [128, 9], section: Ozd A12T, length: 1600 m}

wissels:
  # Marrenburg
  Mrb 1: {at: [6, 9]}
  Mrb 3: {at: [8, 9]}
  Mrb 5: {at: [24, 9]}
  Mrb 7: {at: [26, 9]}
  # Elzendaal
  Ezd 1: {at: [40, 9]}
  Ezd 3: {at: [56, 9]}
  # Kraaiveld
  Kvd 1: {at: [70, 9]}
  Kvd 3: {at: [86, 9]}
  # Oosterzand
  Ozd 1: {at: [100, 9]}
  Ozd 3: {at: [102, 9]}
  Ozd 5: {at: [103, 6], normal: curved}
  Ozd 7: {at: [105, 12]}
  Ozd 9: {at: [106, 3]}
  Ozd 11: {at: [107, 14]}
  Ozd 13: {at: [111, 3], kind: ontspoortong, facing: left, return to normal: yes}
  Ozd 15: {at: [111, 1], kind: ontspoortong, facing: left, return to normal: yes}
  Ozd 17: {at: [111, 12], kind: ontspoortong, facing: left, return to normal: yes}
  Ozd 19: {at: [111, 14], kind: ontspoortong, facing: left, return to normal: yes}
  Ozd 21: {at: [111, 16], kind: ontspoortong, facing: left, return to normal: yes}
  Ozd 23: {at: [120, 9]}

# Signal Ozd 2 has more wissels behind it than fit in one cycle, so it takes a gekoppeld seinteken.
signals:
  # Marrenburg
  Mrb V2: {at: [0, 9], facing: right, kind: warning}
  Mrb 2: {at: [5, 9], facing: right, approach: Mrb A2T}
  Mrb 4: {at: [12, 9], facing: left, approach: Mrb S1T}
  Mrb 6: {at: [12, 6], facing: left, approach: Mrb S2T}
  Mrb 8: {at: [20, 9], facing: right, approach: Mrb S1T}
  Mrb 10: {at: [20, 6], facing: right, approach: Mrb S2T}
  Mrb 14: {at: [12, 12], facing: left, approach: Mrb S3T}
  Mrb 16: {at: [20, 12], facing: right, approach: Mrb S3T}
  Mrb 12: {at: [27, 9], facing: left, approach: Mrb A12T}
  Mrb V12: {at: [31, 9], facing: left, kind: warning}
  # Elzendaal
  Ezd V2: {at: [35, 9], facing: right, kind: warning}
  Ezd 2: {at: [39, 9], facing: right, approach: Ezd A2T}
  Ezd 4: {at: [44, 9], facing: left, approach: Ezd S1T}
  Ezd 6: {at: [44, 6], facing: left, approach: Ezd S2T}
  Ezd 8: {at: [52, 9], facing: right, approach: Ezd S1T}
  Ezd 10: {at: [52, 6], facing: right, approach: Ezd S2T}
  Ezd 12: {at: [57, 9], facing: left, approach: Ezd A12T}
  Ezd V12: {at: [61, 9], facing: left, kind: warning}
  # Kraaiveld
  Kvd V2: {at: [65, 9], facing: right, kind: warning}
  Kvd 2: {at: [69, 9], facing: right, approach: Kvd A2T}
  Kvd 4: {at: [74, 9], facing: left, approach: Kvd S1T}
  Kvd 6: {at: [74, 6], facing: left, approach: Kvd S2T}
  Kvd 8: {at: [82, 9], facing: right, approach: Kvd S1T}
  Kvd 10: {at: [82, 6], facing: right, approach: Kvd S2T}
  Kvd 12: {at: [87, 9], facing: left, approach: [Kvd A12T, Kvd B12T]}
  Kvd V12: {at: [90, 9], facing: left, kind: warning}
  # Oosterzand
  Ozd V2: {at: [96, 9], facing: right, kind: warning}
  Ozd 2: {at: [99, 9], facing: right, approach: [Ozd A2T, Ozd B2T], automatic: yes}
  Ozd 4: {at: [107, 9], facing: left, approach: Ozd S1T}
  Ozd 6: {at: [107, 6], facing: left, approach: Ozd S2T}
  Ozd 8: {at: [116, 9], facing: right, approach: Ozd S1T}
  Ozd 10: {at: [116, 6], facing: right, approach: Ozd S2T}
  Ozd 14: {at: [113, 3], facing: left, kind: dwarf}
  Ozd 16: {at: [113, 1], facing: left, kind: dwarf}
  Ozd 18: {at: [113, 12], facing: left, kind: dwarf}
  Ozd 20: {at: [113, 14], facing: left, kind: dwarf}
  Ozd 22: {at: [113, 16], facing: left, kind: dwarf}
  Ozd 12: {at: [121, 9], facing: left, approach: Ozd A12T}
  Ozd V12: {at: [128, 9], facing: left, kind: warning}

ends:
  Mrb A2: {at: [0, 9], kind: both ways, line: enkelspoor, label: Westerveen}
  Ozd A12: {at: [128, 9], kind: both ways, line: enkelspoor, label: Grensoord}
  Ozd A14: {at: [118, 3], kind: buffer stop}
  Ozd A16: {at: [118, 1], kind: buffer stop}
  Ozd A18: {at: [118, 12], kind: buffer stop}
  Ozd A20: {at: [118, 14], kind: buffer stop}
  Ozd A22: {at: [118, 16], kind: buffer stop}

overwegen:
  Kvd 21.4: {kind: ahob, at: [93, 9], label: Veendijk}

# Its indications come over the CVL.
storingsmelders:
  Kvd 1: {kind: dateq, overwegen: [Kvd 21.4]}

# Trains cross at Kraaiveld and at Elzendaal.
timetable:
  start: 7:00
  repeat: 60 min
  delays: 45 s
  trains:
    - {number: 8101, from: Mrb A2, at: 7:00:20, platform: Mrb 1, depart: 7:04, to: Ozd A12, every station: yes}
    - {number: 8102, from: Ozd A12, at: 7:01, platform: Ozd 2, depart: 7:05, to: Mrb A2, every station: yes}
    - {number: 52001, from: Mrb A2, at: 7:21, to: Ozd A12, length: 300 m, speed: 80 km/h}
    - {number: 8104, from: Ozd A12, at: 7:22, platform: Kvd 2, depart: 7:32, to: Mrb A2, every station: yes}
    - {number: 8103, from: Mrb A2, at: 7:27, platform: Mrb 3, depart: 7:32, to: Ozd A12, every station: yes}
    - {number: 1702, from: Ozd A12, at: 7:47, platform: Mrb 1, depart: 7:58, to: Mrb A2, length: 160 m}
