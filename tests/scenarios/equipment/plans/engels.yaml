format: 1
title: Engels wissel
# The track from signal 4 comes down from the north-west, and crosses that from 2 at [11, 4].
tracks:
  - {from: [0, 4], to: [5, 4], section: A2T, length: 600}
  - {from: [5, 4], to: [17, 4], section: 1T, length: 90}
  - {from: [17, 4], to: [22, 4], section: A6T, length: 600}
  - {from: [0, 0], to: [5, 0], section: A4T, length: 600}
  - {from: [5, 0], via: [[7, 0], [15, 8]], to: [17, 8], section: 1T, length: 100}
  - {from: [17, 8], to: [22, 8], section: A8T, length: 600}
wissels:
  1: {at: [11, 4], kind: engels}
  3: {at: [11, 4], kind: engels}
signals:
  2: {at: [5, 4], facing: right, approach: A2T}
  4: {at: [5, 0], facing: right, approach: A4T}
  6: {at: [17, 4], facing: left, approach: A6T}
  8: {at: [17, 8], facing: left, approach: A8T}
ends:
  A2: {at: [0, 4], kind: both ways}
  A4: {at: [0, 0], kind: both ways}
  A6: {at: [22, 4], kind: both ways}
  A8: {at: [22, 8], kind: both ways}
