format: 1
title: Het tableau klopt niet
layout: veenlijn
rules: [III-2, III-18]
briefing: >-
  Spoor 2 in Kraaiveld toont bezet, maar de wagen die daar stond is weggehaald: het spoor is vrij. Zorg
  dat het tableau weer klopt. Neem ook stoptrein 8102 in Oosterzand binnen op spoor 2.
timetable:
  start: "7:00"
  trains:
    - {number: 8102, from: Ozd A12, at: "7:01", platform: Ozd 2, depart: "7:15", to: Mrb A2}
events:
  - do:
      - occupy: sectie Kvd S2T
      - wait: 3 s
      - fault: {CVL-signalering Kvd: indication missed}
      - clear: sectie Kvd S2T
goals:
  - text: Het tableau toont spoor 2 in Kraaiveld weer vrij.
    only if: {sectie Kvd S2T: clear, bezetspoorlampje Kvd S2T: white}
    at the end: {bezetspoorlampje Kvd S2T: dark}
    weight: 2
  - text: Trein 8102 komt in Oosterzand aan op spoor 2.
    reach: {trein 8102: at platform Ozd 2}
    hint: Voor het bezetspoorlampje in Kraaiveld, zie III (18).
  - text: De storing is aan de csp gemeld.
    done: {call: {csp: storing CVL}}
    hidden: yes
steps:
  - press: beginknop Ozd 12
  - press: eindknop Ozd 6
  - within: 30 s
    expect: {seinlampje Ozd 12: yellow}
    say: Een onderpost meldt alleen wat verandert. Een gemiste melding blijft dus fout op het tableau staan.
  - hold: startknop Kvd
    say: >-
      Vraag alle signaleringen opnieuw op: de startknop van het emplacement ingedrukt houden, en tegelijk
      Controle signalering omhoog tot de zoemer gaat.
  - hold: schakelaar controle signalering
  - {within: 20 s, expect: {zoemer CVL: sounding}}
  - release: schakelaar controle signalering
  - release: startknop Kvd
  - {within: 30 s, expect: {bezetspoorlampje Kvd S2T: dark}}
  - call: {csp: storing CVL}
    plaats: Kvd
    say: Ook een storing die u zelf hebt verholpen, meldt u aan de csp.
  - wait: 20 s
  - {within: 8 min, expect: {trein 8102: at platform Ozd 2}}
