format: 1
title: De zoemer blijft werken
layout: veenlijn
rules: [III-2, III-18, III-19]
briefing: >-
  Spoor 2 in Elzendaal toont bezet, maar de wagen die daar stond is weggehaald: het spoor is vrij. Zorg
  dat het tableau weer klopt. Neem ook stoptrein 8102 in Oosterzand binnen op spoor 2.
timetable:
  start: "7:00"
  trains:
    - {number: 8102, from: Ozd A12, at: "7:01", platform: Ozd 2, depart: "7:15", to: Mrb A2}
events:
  - do:
      - occupy: sectie Ezd S2T
      - wait: 3 s
      - fault: {CVL-signalering Ezd: indication missed}
      - clear: sectie Ezd S2T
  - when done: {hold: schakelaar controle signalering}
    do: {fault: {CVL-zender: hangs at the end}}
goals:
  - text: Het tableau toont spoor 2 in Elzendaal weer vrij.
    only if: {sectie Ezd S2T: clear, bezetspoorlampje Ezd S2T: white}
    at the end: {bezetspoorlampje Ezd S2T: dark}
    weight: 2
  - text: De commando's zijn hersteld.
    done: {hold: schakelaar herstel commando}
    hidden: yes
    weight: 2
  - text: Trein 8102 komt in Oosterzand aan op spoor 2.
    reach: {trein 8102: at platform Ozd 2}
    hint: Voor het bezetspoorlampje in Elzendaal, zie III (18) en (19).
  - text: De storing is aan de csp gemeld.
    done: {call: {csp: storing CVL}}
    hidden: yes
steps:
  - press: beginknop Ozd 12
  - press: eindknop Ozd 6
  - {within: 30 s, expect: {seinlampje Ozd 12: yellow}}
  - hold: startknop Ezd
    say: >-
      Vraag alle signaleringen opnieuw op: de startknop van het emplacement ingedrukt houden, en tegelijk
      Controle signalering omhoog tot de zoemer gaat.
  - hold: schakelaar controle signalering
  - {within: 20 s, expect: {zoemer CVL: sounding}}
  - release: schakelaar controle signalering
  - release: startknop Ezd
  - during: 5 s
    expect: {zoemer CVL: sounding}
    say: De zoemer hoort nu te zwijgen. Hij gaat door, dus de zender is blijven staan.
  - hold: schakelaar herstel commando
    say: Houd Herstel commando omhoog tot Zenden brandt.
  - {within: 10 s, expect: {lampje zenden: white}}
  - release: schakelaar herstel commando
  - {within: 30 s, expect: {bezetspoorlampje Ezd S2T: dark, zoemer CVL: silent}}
  - call: {csp: storing CVL}
    plaats: hoofdpost
    say: Ook een storing die u zelf hebt verholpen, meldt u aan de csp.
  - wait: 20 s
  - {within: 8 min, expect: {trein 8102: at platform Ozd 2}}
