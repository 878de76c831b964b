format: 1
title: Wachten op de laatste as
layout: eikendonk
briefing: >-
  Neem goederentrein 5501 binnen op spoor 3, en laat trein 2104 daarna zo snel mogelijk van spoor 1 vertrekken.
  Let op waar de staart van 5501 is als wissel 1 vrijkomt. De volgende oefening heeft dezelfde beweging op NX.
timetable:
  start: 9:00
  trains:
    - {number: 5501, from: W, at: 9:00:20, to: S3, length: 240 m, speed: 60 km/h}
    - {number: 2104, from: S1, at: 9:00:40, platform: 1, to: W, length: 70 m}
goals:
  - text: Goederentrein 5501 rijdt naar spoor 3.
    name: binnen
    reach: {trein 5501: in 3BT}
    weight: 2
    required: yes
    hint: Naar spoor 3 moeten beide wissels om.
  - text: Trein 2104 gaat rijden zodra dat kan.
    after: binnen
    reach: {trein 2104: in 1AT}
    within: 2 min
    weight: 2
    hint: Trein 2104 heeft alleen wissel 1 nodig. Kijk wanneer dat vrijkomt, en waar de staart van 5501 dan is.
  - text: Trein 2104 is vertrokken.
    after: binnen
    reach: {trein 2104: in AT}
    required: yes
    hint: Wacht tot de trein het station uit is.
steps:
  - set: {wisselhandel 1: reverse}
  - set: {wisselhandel 2: reverse}
  - {within: 10 s, expect: {wissel 1: reverse, wissel 2: reverse}}
  - press: vensterknop A
  - set: {wisselstraatkrukje A-3: reverse}
    say: Eén liniaal sluit beide wissels. Zij kunnen dus ook alleen samen vrijkomen.
  - set: {seinhandel A: reverse}
  - {within: 5 min, expect: {trein 5501: in 1T}}
  - set: {seinhandel A: normal}
  - {within: 5 min, expect: {sectie 1T: clear}}
  - within: 5 min
    expect: {venster A: white}
    say: >-
      De staart is van wissel 1 af. Op NX was het nu vrij, maar dit handel zit nog vast.
      Het toestel ziet de trein op één plaats, de spoorstaaf achter wissel 2. Dat is bijna 180 m verder.
  - set: {wisselstraatkrukje A-3: normal}
  - set: {wisselhandel 1: normal}
  - {within: 10 s, expect: {wissel 1: normal}}
  - press: vensterknop W
  - set: {wisselstraatkrukje B1-W: reverse}
  - set: {seinhandel B1: reverse}
    say: Trein 2104 kan weg, bijna een halve minuut nadat zijn wissel verlaten was.
  - {within: 5 min, expect: {trein 2104: in 1T}}
  - set: {seinhandel B1: normal}
  - {within: 5 min, expect: {venster W: white}}
  - set: {wisselstraatkrukje B1-W: normal}
  - {within: 5 min, expect: {trein 2104: in AT}}
