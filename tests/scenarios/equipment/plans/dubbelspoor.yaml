format: 1
title: Dubbelspoor
# One track from the end W, through two blocks, to signal 2 and a platform.
tracks:
  - {from: [0, 0], to: [4, 0], section: C2T, length: 1200}
  - {from: [4, 0], to: [8, 0], section: B2T, length: 1200}
  - {from: [8, 0], to: [13, 0], section: A2T, length: 1200}
  - {from: [13, 0], to: [17, 0], section: 1T, length: 100}
  - {from: [17, 0], to: [23, 0], section: S1T, length: 300, platform: 1}
signals:
  2: {at: [13, 0], facing: right, approach: A2T, vooraankondiging: C2T}
  4: {at: [17, 0], facing: left, approach: S1T}
  P1: {at: [4, 0], facing: right, kind: block}
  P3: {at: [8, 0], facing: right, kind: block}
ends:
  W: {at: [0, 0], kind: entry}
  K: {at: [23, 0], kind: buffer stop}
