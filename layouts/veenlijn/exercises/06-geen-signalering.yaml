format: 1
title: Geen signalering
layout: veenlijn
rules: [III-2, III-17]
briefing: >-
  Stoptrein 8102 komt uit Grensoord. Neem hem in Oosterzand binnen op spoor 2, en let op de lampjes van
  de CVL onder aan het tableau.
timetable:
  start: "7:00"
  trains:
    - {number: 8102, from: Ozd A12, at: "7:01", platform: Ozd 2, depart: "7:15", to: Mrb A2}
events:
  - do: {fault: {draaggolf: dead}}
goals:
  - text: De signalering komt weer binnen.
    reach: {schakelaar omschakelen draaggolf: reserve, lampje ontvangen Ozd: white}
    hidden: yes
    weight: 2
  - text: Trein 8102 komt in Oosterzand aan op spoor 2.
    reach: {trein 8102: at platform Ozd 2}
    hint: Brandt Zenden wel, maar Ontvangen nooit? Zie dan III (17).
  - text: De storing is aan de csp gemeld.
    done: {call: {csp: storing CVL}}
    hidden: yes
steps:
  - press: beginknop Ozd 12
  - press: eindknop Ozd 6
  - during: 20 s
    expect: {lampje ontvangen: dark}
    say: Het commando is uitgegaan, maar er komt niets terug. Buiten kan het sein allang veilig staan.
  - set: {schakelaar omschakelen draaggolf: reserve}
    say: Zonder draaggolf mag geen onderpost beginnen te zenden. Schakel de reservezender in.
  - {within: 30 s, expect: {seinlampje Ozd 12: yellow}}
  - call: {csp: storing CVL}
    plaats: hoofdpost
    say: Ook een storing die u zelf hebt verholpen, meldt u aan de csp.
  - wait: 20 s
  - {within: 8 min, expect: {trein 8102: at platform Ozd 2}}
