format: 1
title: Inhaalspoor
#            /--<6=== spoor 2 ===10>--\--7--(siding)
# W --2>--1-/---<4=== spoor 1 ===8>----3----<12-- O
tracks:
  - {from: [0, 6], to: [5, 6], section: A2T, length: 1200}
  - {from: [5, 6], to: [11, 6], section: 1T, length: 70}
  - {from: [7, 6], via: [10, 3], to: [11, 3], section: 1T, length: 50}
  - {from: [11, 6], to: [19, 6], section: S1T, length: 400, platform: 1}
  - {from: [11, 3], to: [19, 3], section: S2T, length: 400, platform: 2}
  - {from: [19, 6], to: [27, 6], section: 3BT, length: 90}
  - {from: [19, 3], to: [26, 3], section: 3AT, length: 70}
  - {from: [21, 3], to: [22.5, 4.5], section: 3AT, length: 25}
  - {from: [22.5, 4.5], to: [24, 6], section: 3BT, length: 25}
  - {from: [26, 3], to: [32, 3], section: KT, indication only: yes, length: 150}
  - {from: [27, 6], to: [33, 6], section: A12T, length: 1200}
wissels:
  1: {at: [7, 6], speed: 80 km/h}
  3A: {at: [21, 3]}
  3B: {at: [24, 6]}
  7: {at: [24.5, 3], kind: ontspoortong, facing: left}
required wissels:
  - {when: 1 reverse, verzoek: 3 normal}
  - {when: 3 reverse, eis: 7 normal}
signals:
  2: {at: [5, 6], facing: right, approach: A2T, speed numbers: yes}
  4: {at: [11, 6], facing: left, doorkoppelen: yes}
  6: {at: [11, 3], facing: left, doorkoppelen: yes}
  8: {at: [19, 6], facing: right, doorkoppelen: yes, approach: S1T, keuzeknoppen: oost}
  10: {at: [19, 3], facing: right, doorkoppelen: yes, keuzeknoppen: oost}
  12: {at: [27, 6], facing: left, keuzeknoppen: oost}
  14: {at: [26, 3], facing: left, kind: dwarf, keuzeknoppen: oost}
ends:
  A2: {at: [0, 6], kind: both ways}
  A12: {at: [33, 6], kind: both ways}
  A14: {at: [32, 3], kind: buffer stop}
