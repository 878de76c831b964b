format: 1
title: Kruisen op enkelspoor
layout: heidehoek
rules: [II-22]
briefing: >-
  De lijn naar Schaapskooi is enkelsporig. Wie het eerst een rijweg instelt, heeft de baan.


  Trein 7202 komt eraan en eindigt op spoor 1. Trein 7203 komt uit Dennendal, stopt op spoor 2 en moet
  daarna naar Schaapskooi.
timetable:
  trains:
    - {number: 7203, from: A4, at: 14:00:20, platform: 2, depart: 14:03, to: A14, length: 55 m}
    - {number: 7202, from: A14, at: 14:01:30, platform: 1, length: 55 m, speed: 60 km/h}
goals:
  - text: Trein 7203 komt aan op spoor 2.
    reach: {trein 7203: at platform 2}
    hint: Stel de rijweg in van sein 4 naar sein 12.
  - text: Trein 7202 komt aan op spoor 1.
    reach: {trein 7202: at platform 1}
    hint: Stel de rijweg in van sein 14 naar sein 6.
  - text: Trein 7203 vertrekt naar Schaapskooi.
    reach: {trein 7203: in B14T}
    weight: 2
    required: yes
    hint: Wacht tot het rode rijrichtingslampje dooft, en stel dan de rijweg in naar eindknop A14.
steps:
  - press: beginknop 4
  - press: eindknop 12
  - within: 10 min
    expect: {rijrichtingslampje A14: red}
    say: >-
      Het rode rijrichtingslampje brandt: Schaapskooi heeft de baan. Een rijweg daarheen komt nu niet tot
      stand.
  - press: beginknop 14
    say: Neem dus eerst de tegentrein binnen.
  - press: eindknop 6
  - within: 10 min
    expect: {trein 7202: at platform 1, rijrichtingslampje A14: dark}
    say: De baan is vrij en het lampje is gedoofd.
  - press: beginknop 12
    say: Met deze rijweg is de baan van u. Schaapskooi kan nu niets sturen.
  - press: eindknop A14
  - {within: 10 min, expect: {trein 7203: in B14T}}
