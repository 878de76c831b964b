format: 1
title: Eis
tracks:
  - {from: [0, 6], to: [5, 6], section: A2T, length: 1200}
  - {from: [5, 6], to: [11, 6], section: 1T, length: 70}
  - {from: [7, 6], via: [10, 3], to: [11, 3], section: 1T, length: 50}
  - {from: [11, 6], to: [19, 6], section: S1T, length: 400, platform: 1}
  - {from: [11, 3], to: [15, 3], section: 3T, length: 50}
  - {from: [15, 3], to: [19, 3], section: S2T, length: 300}
wissels:
  1: {at: [7, 6]}
  3: {at: [13, 3], kind: ontspoortong, facing: left}
required wissels:
  - {when: 1 normal, eis: 3 normal}
signals:
  2: {at: [5, 6], facing: right, approach: A2T}
  4: {at: [11, 6], facing: left}
  6: {at: [15, 3], facing: left}
ends:
  A2: {at: [0, 6], kind: both ways}
  A4: {at: [19, 6], kind: buffer stop}
  A6: {at: [19, 3], kind: buffer stop}
