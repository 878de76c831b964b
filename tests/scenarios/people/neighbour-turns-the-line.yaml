format: 1
title: The neighbour tells, turns, switches off and gives back the direction
layout: heidehoek
steps:
  - {call: {post Zandvliet: rijrichting}, spoor: A18}
  - {within: 30 s, expect: {post Zandvliet: said richting naar mij}}
  - {call: {post Zandvliet: rijrichting keren}, spoor: A16}
  - {within: 30 s, expect: {post Zandvliet: said kan niet}}
  - {call: {post Zandvliet: rijrichting keren}, spoor: A18}
  - {within: 30 s, expect: {rijrichtingslampje A18 in: white}}
  - {call: {post Zandvliet: rijrichting uitschakelen}, spoor: A18}
  - {within: 30 s, expect: {rijrichtingslampje A18 in: white flashing}}
  - {call: {post Zandvliet: rijrichting teruggeven}, spoor: A18}
  - {within: 40 s, expect: {rijrichtingslampje A18 uit: white}}
  # He leaves the branch alone until our train has come to him.
  - {call: {post Schaapskooi: rijrichting teruggeven}, spoor: A14}
  - {within: 30 s, expect: {post Schaapskooi: quiet}}
  - {add train: 2, from: A14}
  - {add train: 1, from: A4}
  - {during: 20 s, expect: {trein 2: queued, rijrichtingslampje A14: dark}}
  - press: beginknop 4
  - press: eindknop 12
  - press: beginknop 12
  - press: eindknop A14
  - {within: 7 min, expect: {trein 1: gone, trein 2: in B14T}}
