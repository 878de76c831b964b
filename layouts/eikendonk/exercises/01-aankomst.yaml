format: 1
title: Een aankomst met handels
layout: eikendonk
briefing: >-
  U staat aan een mechanisch toestel van Siemens & Halske. Trein 2101 komt uit Westerveld en moet naar spoor 2.
  Werk in de volgorde van de messing plaat, en laat het toestel daarna in rust achter. Wat vastzit, zegt u waarom.
timetable:
  start: 9:00
  trains:
    - {number: 2101, from: W, at: 9:00:20, platform: 2, depart: 9:30, to: W, length: 70 m}
goals:
  - text: Sein A staat veilig naar spoor 2.
    name: veilig
    reach: {sein A: green, wisselstraatkrukje A-2: reverse}
    weight: 2
    hint: Eerst de wissels, dan het venster, dan het krukje, en als laatste het seinhandel.
  - text: Trein 2101 staat op spoor 2.
    name: binnen
    after: veilig
    reach: {trein 2101: at platform 2}
    weight: 2
    required: yes
    hint: Leg het sein terug zodra de trein het voorbij is. Het krukje komt pas later vrij.
  - text: Het toestel is weer in rust.
    name: rust
    after: binnen
    reach: {seinhandel A: normal, wisselstraatkrukje A-2: normal, wisselhandel 1: normal}
    weight: 2
    hint: Het venster is wit. Leg alles terug, in omgekeerde volgorde.
steps:
  - set: {wisselhandel 1: reverse}
    say: Naar spoor 2 moet wissel 1 om. Wissel 2 ligt al goed.
  - {within: 10 s, expect: {wissel 1: reverse}}
  - press: vensterknop A
    say: Het venster wordt rood, en in de linialenkast valt de haak.
  - set: {wisselstraatkrukje A-2: reverse}
    say: De liniaal schuift naar links. Zijn nokken sluiten beide wissels, en de pen komt achter de haak.
  - set: {seinhandel A: reverse}
    say: Nu pas is het seinhandel vrij.
  - {within: 5 min, expect: {trein 2101: in 1T}}
  - set: {seinhandel A: normal}
    say: Een armsein valt niet vanzelf. Terugleggen kan altijd; de wissels blijven vast.
  - within: 5 min
    expect: {venster A: white}
    say: De laatste as moet eerst van de geïsoleerde spoorstaaf achter wissel 2 af zijn.
  - set: {wisselstraatkrukje A-2: normal}
    say: Het venster is wit, en de asveer heeft de haak gelicht.
  - set: {wisselhandel 1: normal}
  - {within: 5 min, expect: {trein 2101: at platform 2, wissel 1: normal}}
