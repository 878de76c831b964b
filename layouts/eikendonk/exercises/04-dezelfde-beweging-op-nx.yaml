format: 1
title: Dezelfde beweging op NX
layout: eikendonk
panel: begin-eindknop
briefing: >-
  Hetzelfde station en dezelfde treinen, nu met NX. Neem 5501 binnen op spoor 3, en laat 2104 zo snel mogelijk van
  spoor 1 vertrekken. Let op het vergrendelingslampje van wissel 1: waar is de staart van 5501 als het dooft?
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
    hint: Druk beginknop A en dan de eindknop van spoor 3.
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
  - press: beginknop A
  - press: eindknop S3
    say: De relais leggen beide wissels om en vergrendelen ze.
  - {within: 5 min, expect: {trein 5501: in 1T}}
  - within: 5 min
    expect: {vergrendelingslampje 1: dark}
    say: Elke sectie meldt zelf dat de trein haar verlaten heeft. Elk wissel komt dus apart vrij.
  - expect: {vergrendelingslampje 2: red}
  - press: beginknop B1
    say: Wissel 1 is al vrij, terwijl wissel 2 nog vastligt onder dezelfde trein.
  - press: eindknop W
  - {within: 5 min, expect: {trein 2104: in AT}}
