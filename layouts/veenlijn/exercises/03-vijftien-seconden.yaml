format: 1
title: Vijftien seconden
layout: veenlijn
rules: [II-13, III-7]
briefing: >-
  Uw voorganger heeft in Oosterzand de rijweg van sein 12 naar spoor 1 ingesteld, maar stoptrein 8102 moet
  naar spoor 2. De trein is nog ver weg. Verander de rijweg, en denk eraan dat Oosterzand op afstand wordt
  bediend.
timetable:
  start: "7:00"
  trains:
    - {number: 8102, from: Ozd A12, at: "7:02", platform: Ozd 2, depart: "7:10", to: Mrb A2}
events:
  - do: [{press: beginknop Ozd 12}, {press: eindknop Ozd 4}]
goals:
  - text: Trein 8102 komt aan op spoor 2.
    reach: {trein 8102: at platform Ozd 2}
    hint: Herroep de rijweg, wacht ten minste 15 seconden, en stel dan die naar sein 6 in.
steps:
  - {within: 30 s, expect: {seinlampje Ozd 12: yellow}}
  - pull: beginknop Ozd 12
    say: Het herroepen is een commando als elk ander. Het gele licht dooft pas als het antwoord binnen is.
  - wait: 16 s
    say: >-
      Wacht nu ten minste 15 seconden. Tot die tijd kan de hoofdpost een wissel voor vrij houden dat buiten
      vastligt. De eerste rijweg komt dan terug, terwijl het tableau de tweede toont.
  - press: beginknop Ozd 12
  - press: eindknop Ozd 6
  - within: 30 s
    expect: {seinlampje Ozd 12: yellow, wisselcontrolelampje Ozd 23: dark}
    say: >-
      Geel licht en een gedoofd wisselcontrolelampje: dit is de bedoelde rijweg. Knippert dat lampje bij geel
      licht, herroep dan en wacht opnieuw.
  - {within: 8 min, expect: {trein 8102: at platform Ozd 2}}
