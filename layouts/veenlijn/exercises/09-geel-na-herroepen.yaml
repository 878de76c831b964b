format: 1
title: Geel na het herroepen
layout: veenlijn
rules: [III-2, III-20]
briefing: >-
  In Kraaiveld staat nog een rijweg van sein 2 naar spoor 1, voor een trein die is uitgevallen. Herroep
  die rijweg, en overtuig u ervan dat het sein stop toont. Neem daarna stoptrein 8102 in Oosterzand binnen op
  spoor 2.
timetable:
  start: "7:00"
  trains:
    - {number: 8102, from: Ozd A12, at: "7:01", platform: Ozd 2, depart: "7:15", to: Mrb A2}
events:
  - do: [{press: beginknop Kvd 2}, {press: eindknop Kvd 8}]
  - when done: {pull: beginknop Kvd 2}
    do: {fault: {CVL-element 9: lost}}
goals:
  - text: Sein 2 in Kraaiveld toont stop.
    at the end: {sein Kvd 2: red}
    weight: 2
    required: yes
    hint: Blijft het gele licht na het herroepen branden, zie dan III (20).
  - text: Trein 8102 komt in Oosterzand aan op spoor 2.
    reach: {trein 8102: at platform Ozd 2}
    hint: Stel in Oosterzand de rijweg van sein 12 naar sein 6 in.
  - text: De storing is aan de csp gemeld.
    done: {call: {csp: storing CVL}}
    hidden: yes
steps:
  - {within: 30 s, expect: {seinlampje Kvd 2: yellow}}
  - pull: beginknop Kvd 2
  - during: 10 s
    expect: {seinlampje Kvd 2: yellow}
    say: Het gele licht blijft. Het commando is onderweg verloren gegaan, en buiten staat het sein nog veilig.
  - press: beginknop Kvd 2
    say: >-
      Nog eens trekken helpt niet, want de hoofdpost heeft geen rijweg meer. Stel dezelfde rijweg direct
      opnieuw in, en herroep hem dan nogmaals.
  - press: eindknop Kvd 8
  - wait: 3 s
  - pull: beginknop Kvd 2
  - {within: 20 s, expect: {seinlampje Kvd 2: dark}}
  - press: beginknop Ozd 12
  - press: eindknop Ozd 6
  - call: {csp: storing CVL}
    plaats: Kvd
    say: Ook een storing die u zelf hebt verholpen, meldt u aan de csp.
  - wait: 20 s
  - {within: 8 min, expect: {trein 8102: at platform Ozd 2}}
