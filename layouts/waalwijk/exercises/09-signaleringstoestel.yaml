format: 1
title: Lessenaar en signaleringstoestel
layout: waalwijk
panel: integra-blind
rules: [II-10, II-12]
briefing: >-
  Op deze post bedient u de knoppen op de lessenaar en leest u het resultaat af op het signaleringstoestel
  erboven. De lessenaar zelf toont alleen welke keuzeknop u hebt gedrukt.


  Stoptrein 7702 komt uit het oosten naar spoor 1 en gaat om 8.05 uur terug. Stoptrein 4402 volgt hem, stopt
  op spoor 2 en vertrekt om 8.06 uur naar het westen.
timetable:
  trains:
    - {number: 7702, from: A18, at: 8:01, platform: 1, depart: 8:05, to: A16, length: 55 m}
    - {number: 4402, from: A18, at: 8:03:30, platform: 2, depart: 8:06, to: A2}
goals:
  - text: Trein 7702 komt aan op spoor 1.
    reach: {trein 7702: at platform 1}
    hint: >-
      Druk onder op de lessenaar NORM en twee seinknoppen met een witte ring. Kijk daarna boven of de groene
      lijn loopt waar u hem hebben wilt.
  - text: Trein 4402 komt aan op spoor 2.
    reach: {trein 4402: at platform 2}
    hint: De volgende rijweg vanaf sein 18 kan zodra de lijn achter trein 7702 is gedoofd.
  - text: Trein 7702 gaat terug naar het oosten.
    reach: {trein 7702: in B16T}
    hint: >-
      Terug is van links naar rechts: gebruik de seinknop met de zwarte ring aan het eind van spoor 1.
  - text: Trein 4402 vertrekt naar het westen.
    reach: {trein 4402: in B2T}
    hint: Van sein 10 naar de eindknop van het rechterspoor.
steps:
  - press: keuzeknop NORM
    say: >-
      Handen op de lessenaar, ogen op het signaleringstoestel. De tak waar wissel 9 naartoe loopt, knippert
      groen.
  - press: seinknop 18
  - press: seinknop 8
  - {within: 20 s, expect: {seinlampje 18: yellow}}
  - within: 8 min
    expect: {trein 7702: at platform 1}
    say: >-
      De hele rijweg is nu een groene stippellijn. Lees die na elke instelling na: op een blinde lessenaar
      merkt u een verkeerde knop anders niet. Onder de trein wordt de lijn geel, en erachter dooft hij.
  - press: keuzeknop NORM
    say: De lijn over de wissels is gedoofd, dus ze zijn vrij voor de tweede trein.
  - press: seinknop 18
  - press: seinknop 10
  - {within: 20 s, expect: {seinlampje 18: yellow}}
  - press: keuzeknop NORM
    say: >-
      Met de wissels 9 en 11 normaal kan trein 7702 vertrekken terwijl trein 4402 binnenkomt. U ziet twee
      groene lijnen naast elkaar.
  - press: seinknop 14
  - press: eindknop A16
  - {within: 20 s, expect: {seinlampje 14: yellow}}
  - {within: 8 min, expect: {trein 4402: at platform 2}}
  - press: keuzeknop NORM
  - press: seinknop 10
  - press: eindknop A2
  - {within: 20 s, expect: {seinlampje 10: yellow}}
  - {within: 8 min, expect: {trein 4402: gone, trein 7702: gone}}
