format: 1
title: A neighbouring post holds back its own trains, and no others
layout: waalwijk
timetable:
  trains:
    - {number: 4401, from: A4, at: 8:01}
    - {number: 4402, from: A18, at: 8:01}
steps:
  - call: {post west: volgende trein}
  - {within: 30 s, expect: {post west: said trein 4401}}
  - call: {post west: treinen ophouden}
  - {within: 2 min, expect: {trein 4402: moving, post west: holding}}
  - {during: 5 min, expect: {trein 4401: queued, post west: quiet}}
  - call: {post west: treinen sturen}
  - {within: 15 s, expect: {trein 4401: moving}}
  - call: {post west: volgende trein}
  - {within: 30 s, expect: {post west: said geen trein}}
