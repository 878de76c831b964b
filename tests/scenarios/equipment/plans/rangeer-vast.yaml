format: 1
title: Rangeerterrein met grendel
# A run-round loop behind signal 2, a hand wissel to a siding, and a bridge on the way in.
tracks:
  - {from: [0, 6], to: [5, 6], section: A2T, length: 900}
  - {from: [5, 6], to: [13, 6], section: BRT, length: 200}
  - {from: [10, 6], via: [7, 9], to: [3, 9], length: 120}
  - {from: [13, 6], to: [18, 6], section: S0T, length: 150}
  - {from: [18, 6], to: [24, 6], section: 1T, length: 60}
  - {from: [20, 6], via: [23, 3], to: [24, 3], section: 1T, length: 45}
  - {from: [24, 6], to: [30, 6], section: S1T, length: 200, platform: 1}
  - {from: [24, 3], to: [30, 3], section: S2T, length: 200}
  - {from: [30, 6], to: [36, 6], section: 3T, length: 60}
  - {from: [30, 3], via: [31, 3], to: [34, 6], section: 3T, length: 45}
  - {from: [36, 6], to: [41, 6], section: KT, length: 100}
wissels:
  1: {at: [20, 6]}
  3: {at: [34, 6]}
  21: {at: [10, 6], kind: hand}
grendels:
  G1: {wissels: 21}
  B1: {bridge: [7, 6]}
shunting areas:
  R1: {signals: [12, 16], fixed: 3 normal, grendels: G1}
signals:
  2: {at: [5, 6], facing: right, approach: A2T}
  4: {at: [13, 6], facing: left}
  6: {at: [18, 6], facing: right}
  8: {at: [24, 6], facing: left}
  10: {at: [24, 3], facing: left}
  12: {at: [30, 6], facing: right}
  14: {at: [30, 3], facing: right}
  16: {at: [36, 6], facing: left, kind: dwarf}
ends:
  A2: {at: [0, 6], kind: both ways}
  A16: {at: [41, 6], kind: buffer stop}
  L: {at: [3, 9], kind: buffer stop}
