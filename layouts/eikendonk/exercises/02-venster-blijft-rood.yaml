format: 1
title: Het venster blijft rood
layout: eikendonk
briefing: >-
  Neem trein 2101 binnen op spoor 2, en laat daarna trein 2104 van spoor 1 naar Westerveld vertrekken.
  Het venster voor aankomst haperde vanmorgen al eens.
timetable:
  start: 9:00
  trains:
    - {number: 2101, from: W, at: 9:00:20, platform: 2, depart: 9:30, to: W, length: 70 m}
    - {number: 2104, from: S1, at: 9:01:30, platform: 1, to: W, length: 70 m}
events:
  - do: {fault: {venster A: does not come free}}
goals:
  - text: Trein 2101 staat op spoor 2.
    name: binnen
    reach: {trein 2101: at platform 2}
    weight: 2
    hint: Wissel, venster, krukje, sein.
  - text: De wisselstraat van 2101 is teruggelegd.
    name: vrij
    after: binnen
    reach: {wisselstraatkrukje A-2: normal}
    hint: >-
      Is de hele trein binnen, ligt het sein terug en blijft het venster rood? Verbreek dan het zegel en schuif de
      hulpliniaal naar rechts.
  - text: De storing is aan de csp gemeld.
    done: {call: {csp: storing vasthouding}}
    weight: 2
    hidden: yes
  - text: De hulpliniaal staat weer in de normale stand.
    after: vrij
    at the end: {hulpliniaal A: normal}
    hidden: yes
  - text: Trein 2104 is vertrokken.
    after: binnen
    reach: {trein 2104: in AT}
    weight: 3
    required: yes
    hint: Voor vertrek is er een eigen venster, W.
steps:
  - set: {wisselhandel 1: reverse}
  - {within: 10 s, expect: {wissel 1: reverse}}
  - press: vensterknop A
  - set: {wisselstraatkrukje A-2: reverse}
  - set: {seinhandel A: reverse}
  - {within: 5 min, expect: {trein 2101: in 1T}}
  - set: {seinhandel A: normal}
  - within: 5 min
    expect: {trein 2101: at platform 2}
    say: Wacht tot u de hele trein op spoor 2 ziet staan. Het venster had nu wit moeten worden.
  - set: {zegel A: broken}
    say: U neemt nu zelf over wat de spoorstaaf had moeten vaststellen. Daarom zit er een zegel op.
  - set: {hulpliniaal A: reverse}
    say: De hulpliniaal draait de lichtingsnok, en de haak gaat omhoog.
  - set: {wisselstraatkrukje A-2: normal}
  - set: {hulpliniaal A: normal}
    say: Schuif hem terug, anders is er voor de volgende trein geen vasthouding.
  - call: {csp: storing vasthouding}
    vasthouding: A
    zegel: verbroken
  - set: {wisselhandel 1: normal}
  - {within: 10 s, expect: {wissel 1: normal}}
  - press: vensterknop W
  - set: {wisselstraatkrukje B1-W: reverse}
  - set: {seinhandel B1: reverse}
  - {within: 5 min, expect: {trein 2104: in 1T}}
  - set: {seinhandel B1: normal}
  - {within: 5 min, expect: {venster W: white}}
  - set: {wisselstraatkrukje B1-W: normal}
  - {within: 5 min, expect: {trein 2104: in AT}}
