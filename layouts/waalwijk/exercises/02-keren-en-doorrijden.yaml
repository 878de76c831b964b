format: 1
title: Een kerende en een doorgaande trein
layout: waalwijk
rules: [II-10, II-12]
briefing: >-
  Stoptrein 6601 komt uit het westen, eindigt op spoor 2 en gaat om 8.05 uur terug naar het westen. De
  machinist wisselt zelf van cabine.


  Intussen rijdt sneltrein 801 zonder te stoppen over spoor 1 naar het oosten. Zorg dat geen van beide op de
  ander hoeft te wachten. In de treinenlijst staan de tijden.
timetable:
  trains:
    - {number: 6601, from: A4, at: 8:01, platform: 2, depart: 8:05, to: A2, length: 55 m}
    - {number: 801, from: A4, at: 8:03:30, to: A16, length: 270 m}
goals:
  - text: Trein 6601 komt aan op spoor 2.
    reach: {trein 6601: at platform 2}
    hint: U wijst alleen begin en eind aan. De wissels naar spoor 2 lopen vanzelf om.
  - text: Trein 801 rijdt door naar het oosten.
    reach: {trein 801: in B16T}
    hint: >-
      Doorrijden vraagt twee rijwegen achter elkaar. De eerste kan pas als trein 6601 de wissels heeft
      vrijgemaakt.
  - text: Trein 6601 vertrekt over het rechterspoor naar het westen.
    reach: {trein 6601: in B2T}
    hint: >-
      Voor de richting west geldt het sein aan de linkerkant van spoor 2. De rode eindknop leidt naar
      verkeerd spoor.
steps:
  - press: beginknop 4
    say: >-
      Naar spoor 2 moet wissel 5 om. Het wisselcontrolelampje knippert zolang het loopt; pas als 5A en 5B
      beide aansluiten, komt het sein uit de stand stop.
  - press: eindknop 12
  - {within: 20 s, expect: {seinlampje 4: yellow}}
  - press: beginknop 14
    say: Het tweede deel van de weg van trein 801 raakt trein 6601 nergens. Dat kan dus nu al.
  - press: eindknop A16
  - {within: 20 s, expect: {seinlampje 14: yellow}}
  - within: 8 min
    expect: {trein 6601: at platform 2}
    say: >-
      Het eerste deel nog niet: wissel 5 ligt vast in de andere stand. Zolang het vergrendelingslampje
      brandt, weigert het toestel die rijweg.
  - press: beginknop 4
    say: >-
      De wissels zijn vrij. Met sein 4 en sein 14 beide uit de stand stop hoeft de sneltrein niet af te
      remmen.
  - press: eindknop 14
  - {within: 20 s, expect: {seinlampje 4: yellow}}
  - press: beginknop 10
    say: >-
      Trein 6601 vertrekt over het noordelijke spoor. De twee rijwegen vragen dezelfde wisselstanden en
      kunnen naast elkaar bestaan.
  - press: eindknop A2
  - {within: 20 s, expect: {seinlampje 10: yellow}}
  - {within: 8 min, expect: {trein 6601: gone, trein 801: gone}}
