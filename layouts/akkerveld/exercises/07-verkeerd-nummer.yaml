format: 1
title: Twee overwegen, één nummer
layout: akkerveld
rules: [III-2]
briefing:
  nl: >-
    Op de lijn naar Zuidwolde liggen de overwegen 1.6 en 2.1 dicht bij elkaar. Trein 7701 komt uit Westbroek,
    stopt op spoor 3 en vertrekt om 9.10 uur naar Zuidwolde.


    Een storingsmelder kan maar één overweg tegelijk aanwijzen. Onthoud dus wat hij het eerst toont.
  en: >-
    On the line to Zuidwolde, overwegen 1.6 and 2.1 lie close together. Train 7701 comes from Westbroek, calls
    at spoor 3 and leaves for Zuidwolde at 9.10.


    A storingsmelder can point at only one overweg at a time, so remember what it shows first.
timetable:
  start: "9:00"
  trains:
    - {number: 7701, from: A2, at: "9:01", platform: 3, depart: "9:10", to: A20, length: 55 m, speed: 80 km/h}
events:
  - do: {timing: {technician: 45 min, police: 1 min}}
  - do: {fault: {overweg 1.6: supply lost, overweg 2.1: supply lost}}
goals:
  - text: {nl: Trein 7701 komt aan op spoor 3., en: Train 7701 arrives at spoor 3.}
    reach: {trein 7701: at platform 3}
    hint: Stel in van sein 2 naar sein 12.
  - text: {nl: De politie bewaakt ook overweg 2.1., en: The police guard overweg 2.1 as well.}
    reach: {politie: at overweg 2.1}
    hidden: yes
  - text: {nl: De storing is aan de csp gemeld., en: The storing is reported to the csp.}
    done: [{call: {csp: storing overweg}}, {call: {csp: storing storingsmelder}}]
    hidden: yes
  - text: {nl: De machinist heeft een lastgeving voor overweg 1.6., en: The driver has a lastgeving for overweg 1.6.}
    reach: {machinist 7701: warned of overweg 1.6}
    hidden: yes
  - text: {nl: De machinist heeft een lastgeving voor overweg 2.1., en: The driver has a lastgeving for overweg 2.1.}
    reach: {machinist 7701: warned of overweg 2.1}
    weight: 2
    hidden: yes
  - text: {nl: Trein 7701 is op weg naar Zuidwolde., en: Train 7701 is on its way to Zuidwolde.}
    reach: {trein 7701: in 505T}
    hint: Verspringt het nummer, trek er dan het eerste van af. Op een Dateq tellen de nummers op.
steps:
  - press: beginknop 2
  - press: eindknop 12
  - {within: 6 min, expect: {meldlampje oost 1: white}}
  - press: knop storingsmelder oost
    say: Lampje 1 is overweg 1.6.
  - call: {politie: overweg bewaken}
    overweg: 1.6
  - call: {csp: storing overweg}
    overweg: 1.6
  - {within: 2 min, expect: {meldlampje oost 3: white}}
  - call: {politie: overweg bewaken}
    overweg: 2.1
    say: >-
      Nu brandt lampje 3, en toch is het niet de Rijksweg. Overweg 1.6 is niet hersteld, en de weerstanden
      tellen op: 1 en 2 is 3. Overweg 2.1 is er dus bij gekomen.
  - call: {csp: storing overweg}
    overweg: 2.1
  - call: {machinist 7701: lastgeving Aki/Ahob}
    overweg: 1.6
    ook: 2.1
  - {within: 3 min, expect: {politie: at overweg 2.1}}
  - answer: politie
  - press: beginknop 12
  - press: knop STOP 13.2
  - press: eindknop A20
  - {within: 12 min, expect: {trein 7701: in 505T}}
