format: 1
title: Een voertuig dat het toestel niet ziet
layout: waalwijk
rules: [I-3, II-20]
briefing: >-
  Motorlorrie 90005 komt om 8.03 uur uit het westen en rijdt over spoor 1 door naar het oosten. De
  begeleider belt u vooraf; luister goed naar wat hij meldt.


  Breng de lorrie veilig door het station en laat het toestel daarna in rust achter. In de treinenlijst ziet
  u wanneer hij het emplacement heeft verlaten.
timetable:
  trains:
    - {number: 90005, from: A4, at: 8:03, to: A16, length: 12 m, speed: 60 km/h, electric: no, reliable detection: no}
goals:
  - text: Lorrie 90005 rijdt door naar het oosten.
    name: weg
    reach: {trein 90005: in B16T}
    weight: 2
    hint: >-
      Dit voertuig houdt de wissels onder zich niet vast. Waarmee kunt u dat zelf doen, nog voordat u de
      rijweg instelt?
  - text: De wissels 1 en 5 liggen onder de lorrie met de sleutel vast.
    reach: {trein 90005: in 5AT, wisselsleutel 1: down, wisselsleutel 5: down}
    weight: 2
    hidden: yes
  - text: De wissels 9 en 11 liggen onder de lorrie met de sleutel vast.
    reach: {trein 90005: in 9AT, wisselsleutel 9: down, wisselsleutel 11: down}
    weight: 2
    hidden: yes
  - text: De seinen staan weer op stop.
    after: weg
    at the end: {seinlampje 4: dark, seinlampje 14: dark}
    hint: De lorrie heeft de seinen niet afgereden.
  - text: De wisselsleutels staan weer in het midden.
    after: weg
    at the end: {wisselsleutel 1: middle, wisselsleutel 5: middle, wisselsleutel 9: middle, wisselsleutel 11: middle}
    hidden: yes
steps:
  - {within: 5 min, expect: {machinist 90005: calling}}
  - answer: machinist 90005
  - {within: 1 min, expect: {machinist 90005: said detectie onbetrouwbaar}}
  - set: {wisselsleutel 1: down}
    say: >-
      Een licht voertuig verbindt de spoorstaven niet altijd door. Dan kan een wissel vrijkomen terwijl het
      erop rijdt. Leg daarom elk wissel van zijn weg met de sleutel vast, vóór het instellen: daarna branden
      de vergrendelingslampjes al.
  - set: {wisselsleutel 5: down}
  - set: {wisselsleutel 9: down}
  - set: {wisselsleutel 11: down}
  - press: beginknop 4
    say: De sleutels liggen zoals de rijweg ze vraagt, dus die komt gewoon tot stand.
  - press: eindknop 14
  - {within: 20 s, expect: {seinlampje 4: yellow}}
  - press: beginknop 14
  - press: eindknop A16
  - {within: 20 s, expect: {seinlampje 14: yellow}}
  - within: 8 min
    expect: {trein 90005: gone}
    say: >-
      Geen aankondiging, geen bezetspoorlampjes, en de seinen blijven uit de stand stop. Raak niets aan
      zolang u niet zeker weet waar de lorrie is.
  - pull: beginknop 4
    say: De lorrie is het emplacement af. Wat hij niet heeft afgereden, herroept u zelf.
  - pull: beginknop 14
  - set: {wisselsleutel 1: middle}
    say: Als laatste gaan de sleutels terug.
  - set: {wisselsleutel 5: middle}
  - set: {wisselsleutel 9: middle}
  - set: {wisselsleutel 11: middle}
