format: 1
title: A post offers extra trains, and booked ones only when the scenario asks for it
layout: waalwijk
timetable:
  trains:
    - {number: 4401, from: A4, at: 8:03}
    - {number: 4402, from: A18, at: 8:03}
steps:
  - offers: {post oost: all}
  - {within: 61 s, expect: {post oost: calling}}
  - answer: post oost
  - {within: 1 min, expect: {post oost: said trein 4402}}
  - {during: 3 min, expect: {post west: quiet}}
  - {add train: 90001, from: A4, electric: no}
  - {within: 1 s, expect: {post west: calling}}
  - answer: post west
  - {within: 1 min, expect: {post west: said trein 90001}}
  - expect: {post west: said tractie diesel}
