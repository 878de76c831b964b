format: 1
title: Doorkoppelen
layout: molenbroek
rules: [II-19]
briefing: >-
  In Molenbroek kunt u over sommige seinen heen een rijweg instellen: de beginknop aan het begin, de
  eindknop aan het eind. Dat kan over de seinen 22 en 56 op de doorgaande sporen, over sein 8 bij de brug,
  en over de seinen halverwege spoor 1, 2 en 5.


  Intercity 821 rijdt door naar Oosterzande en 822 naar Westervoorde. Stoptrein 7621 uit Noorderveen moet
  naar het eind van spoor 1. Druk de knoppen van de tussenliggende seinen niet.
timetable:
  trains:
    - {number: 821, from: A6, at: 7:00:30, to: A78, length: 270 m}
    - {number: 7621, from: A2, at: 7:01, platform: 1, length: 55 m, electric: no}
    - {number: 822, from: A76, at: 7:02, to: A4, length: 270 m}
goals:
  - text: Trein 821 rijdt door naar Oosterzande.
    reach: {trein 821: in B78T}
    hint: Druk beginknop 6 en dan eindknop A78, helemaal rechts.
  - text: Trein 7621 komt aan op spoor 1b.
    reach: {trein 7621: at platform 1}
    hint: Druk beginknop 2 en dan eindknop 50.
  - text: Trein 822 rijdt door naar Westervoorde.
    reach: {trein 822: in B4T}
    hint: Druk beginknop 76 en dan eindknop A4, helemaal links.
  - text: De tussenliggende seinen worden doorgekoppeld.
    never done: [{press: beginknop 56}, {press: beginknop 36}, {press: beginknop 22}]
steps:
  - press: beginknop 6
    say: Twee knoppen voor de hele weg door het station.
  - press: eindknop A78
  - within: 1 min
    expect: {seinlampje 56: yellow}
    say: >-
      Ook in beginknop 56 brandt geel: dat sein is doorgekoppeld.
  - press: beginknop 2
    say: Zo ook over sein 36, halverwege het perron.
  - press: eindknop 50
  - press: beginknop 76
    say: Wie zo'n rijweg herroept, moet elke knop met geel licht apart uittrekken.
  - press: eindknop A4
  - {within: 10 min, expect: {trein 822: in B4T}}
  - {within: 10 min, expect: {trein 7621: at platform 1, trein 821: gone}}
