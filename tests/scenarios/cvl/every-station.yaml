format: 1
title: A stopping train calls at each station, and keeps its time at its own
layout: veenlijn
timetable:
  start: "7:00"
  trains:
    - {number: 1, from: Ozd A12, at: "7:00", platform: Kvd 1, depart: "7:12", to: Mrb A2, every station: yes}
steps:
  - press: beginknop Ozd 12
  - press: eindknop Ozd 4
  - press: beginknop Ozd 4
  - press: eindknop Kvd 12
  - press: beginknop Kvd 12
  - press: eindknop Kvd 4
  - press: beginknop Kvd 4
  - press: eindknop Ezd 12
  - {within: 3 min, expect: {trein 1: at platform Ozd 1}}
  - {within: 6 min, expect: {trein 1: at platform Kvd 1}}
  - {during: 4 min, expect: {trein 1: at platform Kvd 1, seinlampje Ozd 4: dark}}
  - {within: 8 min, expect: {trein 1: at sein Ezd 12}}
