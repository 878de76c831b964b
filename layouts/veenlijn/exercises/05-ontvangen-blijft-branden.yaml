format: 1
title: Ontvangen blijft branden
layout: veenlijn
rules: [III-2, III-16]
briefing: >-
  Stoptrein 8102 komt uit Grensoord. Neem hem in Oosterzand binnen op spoor 2, en let op de lampjes van
  de CVL onder aan het tableau.
timetable:
  start: "7:00"
  trains:
    - {number: 8102, from: Ozd A12, at: "7:01", platform: Ozd 2, depart: "7:15", to: Mrb A2}
events:
  - do: {fault: {CVL-ontvanger: hangs}}
goals:
  - text: De signalering is hersteld.
    done: {hold: schakelaar herstel signalering}
    hidden: yes
    weight: 2
  - text: Trein 8102 komt in Oosterzand aan op spoor 2.
    reach: {trein 8102: at platform Ozd 2}
    hint: Een signalering duurt een paar seconden. Brandt Ontvangen zonder ophouden, zie dan III (16).
  - text: De storing is aan de csp gemeld.
    done: {call: {csp: storing CVL}}
    hidden: yes
steps:
  - press: beginknop Ozd 12
  - press: eindknop Ozd 6
  - {within: 20 s, expect: {lampje ontvangen: white}}
  - during: 15 s
    expect: {lampje ontvangen: white}
    say: Ontvangen blijft branden en het tableau verandert niet meer. Vertrouw het nu niet.
  - hold: schakelaar herstel signalering
    say: Houd Herstel signalering omlaag tot het lampje dooft. De wachtende meldingen komen daarna binnen.
  - {within: 10 s, expect: {lampje ontvangen: dark}}
  - release: schakelaar herstel signalering
  - {within: 30 s, expect: {seinlampje Ozd 12: yellow}}
  - call: {csp: storing CVL}
    plaats: hoofdpost
    say: Ook een storing die u zelf hebt verholpen, meldt u aan de csp.
  - wait: 20 s
  - {within: 8 min, expect: {trein 8102: at platform Ozd 2}}
