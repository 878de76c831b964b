format: 1
title: Zenden blijft branden
layout: veenlijn
rules: [III-2, III-15]
briefing: >-
  Stoptrein 8102 komt uit Grensoord. Neem hem in Oosterzand binnen op spoor 2, en let op de lampjes van
  de CVL onder aan het tableau.
timetable:
  start: "7:00"
  trains:
    - {number: 8102, from: Ozd A12, at: "7:01", platform: Ozd 2, depart: "7:15", to: Mrb A2}
events:
  - do: {fault: {CVL-zender: hangs}}
goals:
  - text: De commando's zijn hersteld.
    done: {hold: schakelaar herstel commando}
    hidden: yes
    weight: 2
  - text: Trein 8102 komt in Oosterzand aan op spoor 2.
    reach: {trein 8102: at platform Ozd 2}
    hint: Een commando duurt een paar seconden. Brandt Zenden langer, zie dan III (15).
  - text: De storing is aan de csp gemeld.
    done: {call: {csp: storing CVL}}
    hidden: yes
steps:
  - press: beginknop Ozd 12
  - press: eindknop Ozd 6
  - during: 15 s
    expect: {lampje zenden: white}
    say: Zenden blijft branden. De zender is midden in het commando blijven staan, en er gaat niets meer uit.
  - hold: schakelaar herstel commando
    say: Houd Herstel commando omhoog tot de zoemer gaat. Alle onderposten komen dan in rust.
  - {within: 10 s, expect: {zoemer CVL: sounding}}
  - release: schakelaar herstel commando
  - pull: beginknop Ozd 12
    say: Het afgebroken commando is verloren. Herroep, wacht 15 seconden en stel de rijweg opnieuw in.
  - wait: 16 s
  - press: beginknop Ozd 12
  - press: eindknop Ozd 6
  - {within: 30 s, expect: {seinlampje Ozd 12: yellow}}
  - call: {csp: storing CVL}
    plaats: hoofdpost
    say: Ook een storing die u zelf hebt verholpen, meldt u aan de csp.
  - wait: 20 s
  - {within: 8 min, expect: {trein 8102: at platform Ozd 2}}
