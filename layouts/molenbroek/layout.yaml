format: 1
title: Molenbroek
abbreviation: Mbk
panel: begin-eindknop

# A fictional junction, with every kind of equipment that a layout can have.
#
#   Noorderveen  enkelspoor --bridge--\  spoor 10, 1, 2  /-- carriage sidings
#   Westervoorde dubbelspoor ==========   spoor 3, 4      ====== beveiligd linkerspoor  Oosterzande
#                                     \  spoor 5, 6      ====== dubbel enkelspoor      Zuiderwaard
#                                         goods yard 7-9
#
# Wissels are odd and signals even, both counted from the west.

rules:
  modern supply lamps: yes

tracks:
  # The branch from Noorderveen, over the canal, and on through spoor 2
  - {from: [0, 6], to: [4, 6], section: C2T, length: 700 m, speed: 80 km/h}
  - {from: [4, 6], to: [9, 6], section: B2T, length: 700 m, speed: 80 km/h}
  - {from: [9, 6], to: [14, 6], section: A2T, length: 700 m, speed: 80 km/h}
  - {from: [14, 6], to: [21, 6], section: BRT, length: 220 m, speed: 80 km/h}
  - {from: [21, 6], to: [26, 6], section: A8T, length: 90 m, speed: 80 km/h}
  - {from: [26, 6], to: [31, 6], section: 7T, length: 60 m}
  - {from: [31, 6], to: [47, 6], section: 13AT, length: 130 m}
  - {from: [47, 6], to: [55, 6], section: S2AT, length: 170 m, platform: 2, label: spoor 2a}
  - {from: [55, 6], to: [63, 6], section: S2BT, length: 170 m, platform: 2, label: spoor 2b}
  - {from: [63, 6], to: [77, 6], section: 37T, length: 120 m}
  # The main line for trains to the west, through spoor 3
  - {from: [0, 9], to: [4, 9], section: C4T, length: 1000 m}
  - {from: [4, 9], to: [9, 9], section: B4T, length: 1000 m}
  - {from: [9, 9], to: [14, 9], section: A4T, length: 1000 m}
  - {from: [14, 9], to: [22, 9], section: 1AT, length: 80 m}
  - {from: [22, 9], to: [31, 9], section: 3BT, length: 80 m}
  - {from: [31, 9], to: [37.5, 9], section: 13BT, length: 60 m}
  - {from: [37.5, 9], to: [47, 9], section: 15AT, length: 80 m}
  - {from: [47, 9], to: [63, 9], section: S3T, length: 360 m, platform: 3, label: spoor 3}
  - {from: [63, 9], to: [75.5, 9], section: 41T, length: 100 m}
  - {from: [75.5, 9], to: [83, 9], section: 49AT, length: 70 m}
  - {from: [83, 9], to: [93, 9], section: 65BT, length: 90 m}
  - {from: [93, 9], to: [104, 9], section: 73T, length: 90 m}
  - {from: [104, 9], to: [112, 9], section: 77AT, length: 80 m}
  - {from: [112, 9], to: [117, 9], section: A76T, length: 1000 m}
  - {from: [117, 9], to: [122, 9], section: B76T, length: 1000 m}
  - {from: [122, 9], to: [126, 9], section: C76T, length: 1000 m}
  # The main line for trains to the east, through spoor 4
  - {from: [0, 12], to: [4, 12], section: C6T, length: 1000 m}
  - {from: [4, 12], to: [9, 12], section: B6T, length: 1000 m}
  - {from: [9, 12], to: [14, 12], section: A6T, length: 1000 m}
  - {from: [14, 12], to: [25, 12], section: 1BT, length: 110 m}
  - {from: [25, 12], to: [34, 12], section: 17T, length: 80 m}
  - {from: [34, 12], to: [47, 12], section: 15BT, length: 110 m}
  - {from: [47, 12], to: [63, 12], section: S4T, length: 360 m, platform: 4, label: spoor 4}
  - {from: [63, 12], to: [73, 12], section: 51BT, length: 80 m}
  - {from: [73, 12], to: [83, 12], section: 49BT, length: 90 m}
  - {from: [83, 12], to: [89, 12], section: 63BT, length: 60 m}
  - {from: [89, 12], to: [97, 12], section: 69T, length: 70 m}
  - {from: [97, 12], to: [105, 12], section: K2T, length: 70 m}
  - {from: [105, 12], to: [112, 12], section: 77BT, length: 60 m}
  - {from: [112, 12], to: [117, 12], section: A78T, length: 1000 m}
  - {from: [117, 12], to: [122, 12], section: B78T, length: 1000 m}
  - {from: [122, 12], to: [126, 12], section: C78T, length: 1000 m}
  # Spoor 5, from its kopspoor to the north track of the line to Zuiderwaard
  - {from: [17, 15], to: [24, 15], section: A12T, length: 150 m, speed: 40 km/h, label: spoor 15}
  - {from: [24, 15], to: [35, 15], section: 21T, length: 90 m}
  - {from: [35, 15], to: [47, 15], section: 23T, length: 80 m}
  - {from: [47, 15], to: [55, 15], section: S5AT, length: 170 m, platform: 5, label: spoor 5a}
  - {from: [55, 15], to: [63, 15], section: S5BT, length: 170 m, platform: 5, label: spoor 5b}
  - {from: [63, 15], to: [74, 15], section: 51AT, length: 90 m}
  - {from: [74, 15], to: [85.5, 15], section: 61BT, length: 100 m}
  - {from: [85.5, 15], to: [91, 15], section: 67AT, length: 50 m}
  - {from: [91, 15], to: [99, 15], section: K1T, length: 70 m}
  - {from: [99, 15], to: [106.5, 15], section: 75T, length: 70 m}
  - {from: [106.5, 15], to: [112, 15], section: 79BT, length: 50 m}
  - {from: [112, 15], to: [117, 15], section: A80T, length: 900 m}
  - {from: [117, 15], to: [122, 15], section: B80T, length: 900 m}
  - {from: [122, 15], to: [126, 15], section: C80T, length: 900 m}
  # Spoor 6, the goods loop, and the south track of the line to Zuiderwaard
  - {from: [33, 18], to: [38, 18], section: 25T, length: 50 m}
  - {from: [38, 18], to: [76, 18], section: S6T, length: 620 m, label: spoor 6}
  - {from: [76, 18], to: [84, 18], section: 59T, length: 70 m}
  - {from: [84, 18], to: [93, 18], section: 67BT, length: 80 m}
  - {from: [93, 18], to: [102, 18], section: 71T, length: 80 m}
  - {from: [102, 18], to: [112, 18], section: 79AT, length: 90 m}
  - {from: [112, 18], to: [117, 18], section: A82T, length: 900 m}
  - {from: [117, 18], to: [122, 18], section: B82T, length: 900 m}
  - {from: [122, 18], to: [126, 18], section: C82T, length: 900 m}
  # Spoor 1 and spoor 10, with the kopspoor behind it
  - {from: [30.5, 4.5], via: [32, 3], to: [47, 3], section: 9T, length: 130 m}
  - {from: [47, 3], to: [55, 3], section: S1AT, length: 170 m, platform: 1, label: spoor 1a}
  - {from: [55, 3], to: [63, 3], section: S1BT, length: 170 m, platform: 1, label: spoor 1b}
  - {from: [63, 3], to: [73.5, 3], section: 33T, length: 90 m}
  - {from: [73.5, 3], to: [79, 3], section: 45T, length: 50 m, speed: 40 km/h}
  - {from: [14, 0], to: [21, 0], section: B10T, length: 140 m, speed: 40 km/h, label: spoor 14}
  - {from: [21, 0], to: [27, 0], section: 101T, length: 40 m, speed: 40 km/h}
  - {from: [27, 0], to: [34, 0], section: A10T, length: 140 m, speed: 40 km/h}
  - {from: [34, 0], to: [47, 0], section: 11T, length: 100 m, speed: 40 km/h}
  - {from: [47, 0], to: [63, 0], section: S10T, length: 340 m, speed: 40 km/h, label: spoor 10}
  - {from: [63, 0], via: [65, 0], to: [68, 3], section: 33T, length: 50 m}
  # The carriage sidings. Their detection only lights a lamp
  - {from: [75, 3], via: [78, 0], to: [79, 0], section: 45T, length: 45 m}
  - {from: [79, 0], to: [90, 0], section: S11T, length: 240 m, speed: 40 km/h, indication only: yes, label: spoor 11}
  - {from: [79, 3], to: [90, 3], section: S12T, length: 240 m, speed: 40 km/h, indication only: yes, label: spoor 12}
  - {from: [77, 6], to: [90, 6], section: S13T, length: 260 m, speed: 40 km/h, label: spoor 13}
  # The goods yard: three tracks between two headshunts
  - {from: [23, 21], to: [33, 21], section: A14T, length: 200 m, speed: 40 km/h, label: spoor 16}
  - {from: [33, 21], to: [37.5, 21], section: 27T, length: 45 m, speed: 40 km/h}
  - {from: [37.5, 21], to: [47, 21], section: 29T, length: 80 m, speed: 40 km/h}
  - {from: [47, 21], to: [63, 21], section: S7T, length: 380 m, speed: 40 km/h, label: spoor 7}
  - {from: [63, 21], to: [74, 21], section: 53T, length: 90 m, speed: 40 km/h}
  - {from: [74, 21], to: [82, 21], section: 57T, length: 60 m, speed: 40 km/h}
  - {from: [82, 21], to: [88, 21], section: A74T, length: 120 m, speed: 40 km/h}
  - {from: [88, 21], to: [98, 21], section: 103T, length: 140 m, speed: 40 km/h, label: spoor 17}
  - {from: [39, 21], via: [45, 27], to: [47, 27], section: 29T, length: 90 m, speed: 40 km/h}
  - {from: [42, 24], to: [47, 24], section: 29T, length: 50 m, speed: 40 km/h}
  - {from: [47, 24], to: [63, 24], section: S8T, length: 360 m, speed: 40 km/h, label: spoor 8}
  - {from: [47, 27], to: [63, 27], section: S9T, length: 340 m, speed: 40 km/h, label: spoor 9}
  - {from: [63, 24], to: [68, 24], section: 53T, length: 50 m, speed: 40 km/h}
  - {from: [63, 27], via: [65, 27], to: [71, 21], section: 53T, length: 90 m, speed: 40 km/h}
  # Sidings without detection or overhead wire, behind hand wissels
  - {from: [25, 0], via: [22, 3], to: [14, 3], length: 160 m, speed: 40 km/h, overhead wire: no, label: loswal}
  - {from: [90, 21], via: [93, 24], to: [103, 24], length: 180 m, speed: 40 km/h, overhead wire: no, label: loods}
  - {from: [95, 24], via: [98, 27], to: [103, 27], length: 120 m, speed: 40 km/h, overhead wire: no}
  # The west throat: crossovers and ladders, with a joint between each two tracks
  - {from: [18, 9], to: [19.5, 10.5], section: 1AT, length: 28 m}
  - {from: [19.5, 10.5], to: [21, 12], section: 1BT, length: 28 m}
  - {from: [23, 12], to: [24.5, 10.5], section: 1BT, length: 28 m}
  - {from: [24.5, 10.5], to: [26, 9], section: 3BT, length: 28 m}
  - {from: [26, 9], to: [27.5, 7.5], section: 3BT, length: 28 m}
  - {from: [27.5, 7.5], to: [29, 6], section: 7T, length: 28 m}
  - {from: [29, 6], to: [30.5, 4.5], section: 7T, length: 28 m}
  - {from: [35, 3], to: [36.5, 1.5], section: 9T, length: 28 m}
  - {from: [36.5, 1.5], to: [38, 0], section: 11T, length: 28 m}
  - {from: [33, 6], to: [34.5, 7.5], section: 13AT, length: 28 m}
  - {from: [34.5, 7.5], to: [36, 9], section: 13BT, length: 28 m}
  - {from: [39, 9], to: [40.5, 10.5], section: 15AT, length: 28 m}
  - {from: [40.5, 10.5], to: [42, 12], section: 15BT, length: 28 m}
  - {from: [27, 12], to: [28.5, 13.5], section: 17T, length: 32 m}
  - {from: [28.5, 13.5], to: [30, 15], section: 21T, length: 32 m}
  - {from: [30, 15], to: [31.5, 16.5], section: 21T, length: 28 m}
  - {from: [31.5, 16.5], to: [33, 18], section: 25T, length: 28 m}
  - {from: [33, 18], to: [34.5, 19.5], section: 25T, length: 28 m}
  - {from: [34.5, 19.5], to: [36, 21], section: 27T, length: 28 m}
  # The east throat
  - {from: [68, 3], to: [69.5, 4.5], section: 33T, length: 28 m}
  - {from: [69.5, 4.5], to: [71, 6], section: 37T, length: 28 m}
  - {from: [71, 6], to: [72.5, 7.5], section: 37T, length: 28 m}
  - {from: [72.5, 7.5], to: [74, 9], section: 41T, length: 28 m}
  - {from: [77, 9], to: [78.5, 10.5], section: 49AT, length: 28 m}
  - {from: [78.5, 10.5], to: [80, 12], section: 49BT, length: 28 m}
  - {from: [66, 15], to: [67.5, 13.5], section: 51AT, length: 28 m}
  - {from: [67.5, 13.5], to: [69, 12], section: 51BT, length: 28 m}
  - {from: [77, 21], to: [78.5, 19.5], section: 57T, length: 28 m}
  - {from: [78.5, 19.5], to: [80, 18], section: 59T, length: 28 m}
  - {from: [80, 18], to: [81.5, 16.5], section: 59T, length: 28 m}
  - {from: [81.5, 16.5], to: [83, 15], section: 61BT, length: 28 m}
  - {from: [83, 15], to: [84.5, 13.5], section: 61BT, length: 28 m}
  - {from: [84.5, 13.5], to: [86, 12], section: 63BT, length: 28 m}
  - {from: [86, 12], to: [87.5, 10.5], section: 63BT, length: 28 m}
  - {from: [87.5, 10.5], to: [89, 9], section: 65BT, length: 28 m}
  - {from: [87, 15], to: [88.5, 16.5], section: 67AT, length: 28 m}
  - {from: [88.5, 16.5], to: [90, 18], section: 67BT, length: 28 m}
  # The junction, on the flat, and the crossovers for running on the left
  - {from: [91, 12], to: [92.5, 13.5], section: 69T, length: 40 m}
  - {from: [92.5, 13.5], to: [94, 15], section: K1T, length: 40 m}
  - {from: [94, 15], to: [95.5, 16.5], section: K1T, length: 40 m}
  - {from: [95.5, 16.5], to: [97, 18], section: 71T, length: 40 m}
  - {from: [98, 9], to: [99.5, 10.5], section: 73T, length: 40 m}
  - {from: [99.5, 10.5], to: [101, 12], section: K2T, length: 40 m}
  - {from: [101, 12], to: [102.5, 13.5], section: K2T, length: 40 m}
  - {from: [102.5, 13.5], to: [104, 15], section: 75T, length: 40 m}
  - {from: [106, 9], to: [107.5, 10.5], section: 77AT, length: 28 m}
  - {from: [107.5, 10.5], to: [109, 12], section: 77BT, length: 28 m}
  - {from: [106, 18], to: [107.5, 16.5], section: 79AT, length: 28 m}
  - {from: [107.5, 16.5], to: [109, 15], section: 79BT, length: 28 m}

wissels:
  # West. The halves of an Engels wissel share a point; the first is the left one.
  1A: {at: [18, 9]}
  1B: {at: [21, 12]}
  3A: {at: [23, 12]}
  3B: {at: [26, 9], kind: engels}
  5A: {at: [26, 9], kind: engels}
  5B: {at: [29, 6], kind: engels}
  7: {at: [29, 6], kind: engels}
  9: {at: [35, 3]}
  11: {at: [38, 0], return to normal: yes}
  13A: {at: [33, 6]}
  13B: {at: [36, 9]}
  15A: {at: [39, 9]}
  15B: {at: [42, 12]}
  17: {at: [27, 12], speed: 60 km/h}
  19: {at: [26, 15], kind: ontspoortong, facing: right, return to normal: yes}
  21: {at: [30, 15], kind: half engels, slip: above}
  23: {at: [30, 15], kind: half engels}
  25: {at: [33, 18], normal: curved, fouled by: 27T}
  27: {at: [36, 21]}
  29: {at: [39, 21]}
  31: {at: [42, 24]}
  # East
  33: {at: [68, 3], kind: engels}
  35: {at: [68, 3], kind: engels}
  37: {at: [71, 6], kind: engels}
  39: {at: [71, 6], kind: engels}
  41: {at: [74, 9]}
  43: {at: [72, 3], kind: ontspoortong, facing: left, return to normal: yes}
  45: {at: [75, 3]}
  47: {at: [75, 6], kind: ontspoortong, facing: left, return to normal: yes}
  49A: {at: [77, 9]}
  49B: {at: [80, 12]}
  51A: {at: [66, 15]}
  51B: {at: [69, 12]}
  53: {at: [68, 24]}
  55: {at: [71, 21]}
  57: {at: [77, 21]}
  59: {at: [80, 18], kind: engels}
  61A: {at: [80, 18], kind: engels}
  61B: {at: [83, 15], kind: engels}
  63A: {at: [83, 15], kind: engels}
  # A train from spoor 5 keeps to its own track as long as it can, which leaves spoor 4 its exit.
  63B: {at: [86, 12], kind: engels, prefer: reverse}
  65A: {at: [86, 12], kind: engels}
  65B: {at: [89, 9]}
  67A: {at: [87, 15]}
  67B: {at: [90, 18]}
  # The junction
  69: {at: [91, 12], speed: 80 km/h}
  71: {at: [97, 18], speed: 80 km/h}
  73: {at: [98, 9], speed: 80 km/h}
  75: {at: [104, 15], speed: 80 km/h}
  77A: {at: [106, 9]}
  77B: {at: [109, 12]}
  79A: {at: [106, 18]}
  79B: {at: [109, 15]}
  # Thrown on the spot
  101: {at: [25, 0], kind: hand}
  103: {at: [90, 21], kind: hand}
  105: {at: [95, 24], kind: hand}

crossings:
  K1: {at: [94, 15]}
  K2: {at: [101, 12]}

required wissels:
  # Nothing may run out of a siding or the yard into the flank of a train.
  - {when: 9 normal, eis: 11 normal}
  - {when: 17 reverse, eis: 19 normal}
  - {when: 25 normal, eis: 27 normal}
  - {when: 59 normal, eis: 57 normal}
  - {when: 41 reverse, eis: 47 normal, verzoek: 43 normal}
  # The other half of the junction is laid away from the crossing, if it is free.
  - {when: 69 normal, verzoek: 75 normal}

grendels:
  B1: {bridge: [18, 6]}
  G1: {wissels: [101]}
  G2: {wissels: [103]}

overwegen:
  24.8: {kind: ahob, at: [[16, 9], [16, 12]], label: Molenstraat}

storingsmelders:
  1: {kind: philips, overwegen: {15: 24.8}}

shunting areas:
  R1:
    signals: [14, 30, 32, 34, 62, 64, 66, 74]
    wissels: [29, 31, 53, 55]
    fixed: [27 normal, 57 normal]
    grendels: [G2]

signals:
  # From the west. Signals 2 and 8 cover the bridge.
  2: {at: [14, 6], facing: right, approach: [A2T, B2T], vooraankondiging: C2T, keuzeknoppen: west}
  4: {at: [14, 9], facing: right, approach: [A4T, B4T], keuzeknoppen: west}
  6: {at: [14, 12], facing: right, approach: [A6T, B6T], vooraankondiging: C6T, automatic: yes, keuzeknoppen: west}
  8: {at: [21, 6], facing: left, doorkoppelen: yes, keuzeknoppen: west}
  10: {at: [34, 0], facing: right, kind: dwarf, approach: A10T, release time: 30 s, keuzeknoppen: west}
  12: {at: [24, 15], facing: right, kind: dwarf, approach: A12T, release time: 30 s, keuzeknoppen: west}
  14: {at: [33, 21], facing: right, kind: dwarf, approach: A14T, release time: 30 s, keuzeknoppen: west}
  # Leaving to the west
  16: {at: [47, 0], facing: left, kind: dwarf, approach: S10T, keuzeknoppen: west}
  18: {at: [47, 3], facing: left, approach: [S1AT, S1BT], keuzeknoppen: west}
  20: {at: [47, 6], facing: left, approach: [S2AT, S2BT], keuzeknoppen: west}
  22: {at: [47, 9], facing: left, automatic: yes, doorkoppelen: yes, keuzeknoppen: west}
  24: {at: [47, 12], facing: left, keuzeknoppen: west}
  26: {at: [47, 15], facing: left, approach: [S5AT, S5BT], keuzeknoppen: west}
  28: {at: [38, 18], facing: left, approach: S6T, keuzeknoppen: west}
  30: {at: [47, 21], facing: left, kind: dwarf, approach: S7T, release time: 30 s, keuzeknoppen: west}
  32: {at: [47, 24], facing: left, kind: dwarf, approach: S8T, release time: 30 s, keuzeknoppen: west}
  34: {at: [47, 27], facing: left, kind: dwarf, approach: S9T, release time: 30 s, keuzeknoppen: west}
  # Halfway along spoor 1, 2 and 5, so that each can take two short trains
  36: {at: [55, 3], facing: right, doorkoppelen: yes, keuzeknoppen: west}
  38: {at: [55, 3], facing: left, doorkoppelen: yes, keuzeknoppen: oost}
  40: {at: [55, 6], facing: right, doorkoppelen: yes, keuzeknoppen: west}
  42: {at: [55, 6], facing: left, doorkoppelen: yes, keuzeknoppen: oost}
  44: {at: [55, 15], facing: right, doorkoppelen: yes, keuzeknoppen: west}
  46: {at: [55, 15], facing: left, doorkoppelen: yes, keuzeknoppen: oost}
  # Leaving to the east
  48: {at: [63, 0], facing: right, kind: dwarf, approach: S10T, keuzeknoppen: oost}
  50: {at: [63, 3], facing: right, approach: [S1BT, S1AT], keuzeknoppen: oost}
  52: {at: [63, 6], facing: right, approach: [S2BT, S2AT], keuzeknoppen: oost}
  54: {at: [63, 9], facing: right, keuzeknoppen: oost}
  56: {at: [63, 12], facing: right, automatic: yes, doorkoppelen: yes, speed numbers: yes, keuzeknoppen: oost}
  58: {at: [63, 15], facing: right, approach: [S5BT, S5AT], keuzeknoppen: oost}
  60: {at: [76, 18], facing: right, approach: S6T, keuzeknoppen: oost}
  62: {at: [63, 21], facing: right, kind: dwarf, approach: S7T, release time: 30 s, keuzeknoppen: oost}
  64: {at: [63, 24], facing: right, kind: dwarf, approach: S8T, release time: 30 s, keuzeknoppen: oost}
  66: {at: [63, 27], facing: right, kind: dwarf, approach: S9T, release time: 30 s, keuzeknoppen: oost}
  # From the sidings in the east
  68: {at: [79, 0], facing: left, kind: dwarf, release time: 30 s, keuzeknoppen: oost}
  70: {at: [79, 3], facing: left, kind: dwarf, release time: 30 s, keuzeknoppen: oost}
  72: {at: [77, 6], facing: left, kind: dwarf, approach: S13T, release time: 30 s, keuzeknoppen: oost}
  74: {at: [82, 21], facing: left, kind: dwarf, approach: A74T, release time: 30 s, keuzeknoppen: oost}
  # From the east. Signal 82 shows on sight until a train is near.
  76: {at: [112, 9], facing: left, approach: [A76T, B76T], vooraankondiging: C76T, automatic: yes, keuzeknoppen: oost}
  78: {at: [112, 12], facing: left, approach: [A78T, B78T], vooraankondiging: C78T, keuzeknoppen: oost}
  80: {at: [112, 15], facing: left, approach: [A80T, B80T], vooraankondiging: C80T, speed numbers: yes, keuzeknoppen: oost}
  82: {at: [112, 18], facing: left, approach: [A82T, B82T], vooraankondiging: C82T, on sight until: A82T, keuzeknoppen: oost}
  # The block signals: odd towards Molenbroek, even away from it
  P201: {at: [9, 6], facing: right, kind: block}
  P202: {at: [4, 6], facing: left, kind: block}
  P302: {at: [9, 9], facing: left, kind: block}
  P304: {at: [4, 9], facing: left, kind: block}
  P301: {at: [4, 12], facing: right, kind: block}
  P303: {at: [9, 12], facing: right, kind: block}
  P401: {at: [117, 9], facing: left, kind: block}
  P402: {at: [122, 9], facing: right, kind: block}
  P411: {at: [117, 12], facing: left, kind: block}
  P412: {at: [122, 12], facing: right, kind: block}
  P501: {at: [117, 15], facing: left, kind: block}
  P502: {at: [122, 15], facing: right, kind: block}
  P511: {at: [117, 18], facing: left, kind: block}
  P512: {at: [122, 18], facing: right, kind: block}
  V4: {at: [9, 9], facing: right, kind: warning}

ends:
  A2: {at: [0, 6], kind: both ways, line: enkelspoor, label: naar Noorderveen}
  A4: {at: [0, 9], kind: exit, label: naar Westervoorde}
  A6: {at: [0, 12], kind: entry, label: van Westervoorde}
  A76: {at: [126, 9], kind: entry, line: beveiligd linkerspoor, label: van Oosterzande}
  A78: {at: [126, 12], kind: exit, line: beveiligd linkerspoor, label: naar Oosterzande}
  A80: {at: [126, 15], kind: both ways, line: enkelspoor, label: van Zuiderwaard}
  A82: {at: [126, 18], kind: both ways, line: enkelspoor, label: naar Zuiderwaard}
  A10: {at: [14, 0], kind: buffer stop}
  A12: {at: [17, 15], kind: buffer stop}
  A14: {at: [23, 21], kind: buffer stop}
  A68: {at: [90, 0], kind: buffer stop}
  A70: {at: [90, 3], kind: buffer stop}
  A72: {at: [90, 6], kind: buffer stop}
  A74: {at: [98, 21], kind: buffer stop}
  L1: {at: [14, 3], kind: buffer stop}
  L2: {at: [103, 24], kind: buffer stop}
  L3: {at: [103, 27], kind: buffer stop}

# The branch train and the train to Zuiderwaard connect with the stopping trains, twice an hour.
timetable:
  start: 7:00
  repeat: 60 min
  delays: 60 s
  trains:
    - {number: 7621, from: A2, at: 7:00:10, platform: 1, depart: 7:10, to: A2, length: 55 m, electric: no}
    - {number: 4421, from: A6, at: 7:01, platform: 4, depart: 7:07, to: A78}
    - {number: 4422, from: A76, at: 7:02, platform: 3, depart: 7:08, to: A4}
    - {number: 5522, from: A80, at: 7:03, platform: 5, depart: 7:13, to: A82}
    - {number: 821, from: A6, at: 7:08, to: A78, length: 270 m}
    - {number: 822, from: A76, at: 7:09, to: A4, length: 270 m}
    - {number: 80121, from: A72, at: 7:12, platform: 2, depart: 7:19, to: A4}
    - {number: 1921, from: A6, at: 7:14, platform: 4, depart: 7:19, to: A82, length: 220 m}
    - {number: 1922, from: A80, at: 7:16, platform: 3, depart: 7:22, to: A4, length: 220 m}
    - {number: 51021, from: A6, at: 7:20, to: A78, length: 400 m, speed: 80 km/h}
    - {number: 47022, from: A82, at: 7:25, to: A4, length: 350 m, speed: 80 km/h}
    - {number: 7641, from: A2, at: 7:28, platform: 1, depart: 7:40, to: A2, length: 55 m, electric: no}
    - {number: 4441, from: A6, at: 7:31, platform: 4, depart: 7:37, to: A78}
    - {number: 4442, from: A76, at: 7:32, platform: 3, depart: 7:38, to: A4}
    - {number: 5542, from: A80, at: 7:33, platform: 5, depart: 7:43, to: A82}
    - {number: 841, from: A6, at: 7:38, to: A78, length: 270 m}
    - {number: 842, from: A76, at: 7:39, to: A4, length: 270 m}
    - {number: 6341, from: A6, at: 7:41, platform: 2, depart: 7:49, to: A72}
    - {number: 1941, from: A6, at: 7:44, platform: 4, depart: 7:49, to: A82, length: 220 m}
    - {number: 1942, from: A80, at: 7:46, platform: 3, depart: 7:52, to: A4, length: 220 m}
    - {number: 51042, from: A76, at: 7:51, to: A4, length: 400 m, speed: 80 km/h}
    - {number: 47041, from: A6, at: 7:52, to: A82, length: 350 m, speed: 80 km/h}
