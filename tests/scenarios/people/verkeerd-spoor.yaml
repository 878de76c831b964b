format: 1
title: Told of a movement onto verkeerd spoor, a post keeps that line free until it has arrived
layout: waalwijk
timetable:
  trains:
    - {number: 4401, from: A4, at: 8:00}
    - {number: 4402, from: A18, at: 8:01}
steps:
  - call: {post west: verkeerd spoor}
    trein: 4401
    spoor: A18
  - {within: 30 s, expect: {post west: said kan niet}}
  - call: {post oost: verkeerd spoor}
    trein: 4401
    spoor: A18
  - press: beginknop 4
  - press: eindknop 14
  - {within: 5 min, expect: {trein 4401: at sein 14, trein 4402: queued}}
  - call: {machinist 4401: lastgeving VS}
    spoor: A18
  - set: {beginknop 14: down}
  - press: eindknop A18
  - {within: 5 min, expect: {trein 4401: gone}}
  - {within: 5 s, expect: {trein 4402: moving}}
