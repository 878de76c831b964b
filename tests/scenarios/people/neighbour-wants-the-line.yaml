format: 1
title: The neighbour asks for his right track, and sends with a lastgeving when it is switched off
layout: heidehoek
steps:
  - offers: {post Zandvliet: none}
  - set: {rijrichtingsschakelaar A16: links}
  - wait: 10 s
  - {add train: 1, from: A16}
  - {within: 15 s, expect: {post Zandvliet: calling}}
  - answer: post Zandvliet
  - {within: 30 s, expect: {post Zandvliet: said verzoek rijrichting}}
  - {call: {post Zandvliet: sturen met lastgeving}, spoor: A16}
  - {within: 30 s, expect: {post Zandvliet: said kan niet}}
  - set: {schakelaar UIT A16: uit}
  - {during: 30 s, expect: {trein 1: queued}}
  - {call: {post Zandvliet: sturen met lastgeving}, spoor: A16}
  - {within: 4 min, expect: {trein 1: at sein 16}}
