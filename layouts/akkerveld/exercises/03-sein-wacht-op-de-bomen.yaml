format: 1
title: Het sein wacht op de bomen
layout: akkerveld
rules: [II-11, II-21]
briefing:
  nl: >-
    Goederentrein 52001 komt uit Westbroek en moet op spoor 3 wachten tot trein 7702 uit Zuidwolde op spoor 2
    binnen is. Daarna gaat hij naar Zuidwolde.


    Sein 12 staat vlak voor de Stationsweg. Staat er een trein voor, dan sluit de weg zodra u de rijweg
    instelt, en komt het sein pas als de bomen dicht zijn.
  en: >-
    Goods train 52001 comes from Westbroek, and has to wait on spoor 3 until train 7702 from Zuidwolde is in
    on spoor 2. Then it goes on to Zuidwolde.


    Sein 12 stands just short of the Stationsweg. With a train before it, the road closes as soon as you set
    the route, and the signal clears only when the barriers are down.
timetable:
  start: "9:00"
  trains:
    - {number: 52001, from: A2, at: "9:00:10", to: A20, length: 200 m, speed: 80 km/h}
    - {number: 7702, from: A20, at: "9:01:30", platform: 2, depart: "9:20", to: A4, length: 55 m, speed: 80 km/h}
goals:
  - text: {nl: Trein 52001 wacht op spoor 3., en: Train 52001 waits on spoor 3.}
    reach: {trein 52001: in S3T}
    hint: Stel in van sein 2 naar sein 12.
  - text: {nl: Trein 7702 komt aan op spoor 2., en: Train 7702 arrives at spoor 2.}
    reach: {trein 7702: at platform 2}
    hint: Stel in van sein 20 naar sein 6.
  - text: {nl: Trein 52001 vertrekt naar Zuidwolde., en: Train 52001 leaves for Zuidwolde.}
    reach: {trein 52001: in A20T}
    weight: 2
    hint: Een goederentrein krijgt DOOR, ook als hij heeft stilgestaan. Geef het sein daarna de tijd.
  - text: {nl: Sein 12 wordt niet als gestoord gemeld., en: Sein 12 is not reported as faulty.}
    never done: {call: {csp: storing sein}}
    hidden: yes
steps:
  - press: beginknop 2
  - press: eindknop 12
  - press: beginknop 20
  - press: eindknop 6
  - {within: 8 min, expect: {trein 7702: at platform 2, trein 52001: at sein 12}}
  - within: 1 min
    expect: {overweg 13.2: open}
    say: Er staat een trein voor sein 12, maar zonder rijweg blijft de weg open.
  - press: beginknop 12
  - press: knop DOOR 13.2
    say: Nu kan hij meteen weg. STOP is alleen voor een reizigerstrein die van het perron vertrekt.
  - press: eindknop A20
  - during: 15 s
    expect: {seinlampje 12: red}
    say: Het sein wacht op de bomen. Herroep niet, want dit is geen storing.
  - {within: 1 min, expect: {seinlampje 12: yellow, overweg 13.2: closed}}
  - {within: 3 min, expect: {trein 52001: in A20T}}
