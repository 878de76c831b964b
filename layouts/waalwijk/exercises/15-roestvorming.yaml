format: 1
title: Een spoor dat lang niet is bereden
layout: waalwijk
rules: [II-27]
briefing: >-
  Het is maandagochtend. Spoor 2 is sinds zaterdag niet bereden; over spoor 1 en de wissels is de hele nacht
  gereden.


  Uit het westen komt stoptrein 6603 voor spoor 1, uit het oosten stoptrein 7704 voor spoor 2. Het zijn
  allebei treinstellen met 8 assen. Neem ze binnen en laat ze om 8.05 uur verder rijden.
timetable:
  trains:
    - {number: 6603, from: A4, at: 8:01:30, platform: 1, depart: 8:05, to: A16, length: 55 m, axles: 8}
    - {number: 7704, from: A18, at: 8:02, platform: 2, depart: 8:05, to: A2, length: 55 m, axles: 8}
events:
  - do: {fault: {sectie A12T: rusty}}
goals:
  - text: Trein 7704 komt aan op spoor 2.
    reach: {trein 7704: at platform 2}
    hint: >-
      Na een etmaal zonder treinen behandelt u een spoor alsof er nieuwe spoorstaven liggen. Voor welke van
      de twee treinen maakt dat verschil?
  - text: Trein 7704 rijdt op zicht naar spoor 2.
    reach: {trein 7704: in A18T, sein 18: yellow flashing}
    weight: 2
    hidden: yes
    required: yes
  - text: Trein 6603 vertrekt naar het oosten.
    reach: {trein 6603: in B16T}
    hint: Spoor 1 is gewoon bereden, dus hier verandert er niets.
  - text: Trein 7704 vertrekt naar het westen.
    reach: {trein 7704: in B2T}
    hint: >-
      Kijk niet naar het bezetspoorlampje maar naar de treinenlijst: staat hij er al?
steps:
  - {within: 5 min, expect: {alw: calling}}
  - answer: alw
  - {within: 1 min, expect: {alw: said roest}}
  - press: beginknop 4
    say: >-
      Op spoor 1 is gereden en de spoorstaven zijn blank. Hier is geen reden voor rijden op zicht, hoe kort
      de trein ook is.
  - press: eindknop 14
  - {within: 20 s, expect: {seinlampje 4: yellow}}
  - set: {beginknop 18: down}
    say: >-
      Op spoor 2 heeft zich langer dan een etmaal roest kunnen vormen. Acht assen is te weinig om op het
      geïsoleerde spoor te vertrouwen: op zicht dus.
  - press: eindknop 10
  - {within: 20 s, expect: {seinlampje 18: yellow flashing}}
  - within: 8 min
    expect: {trein 7704: at platform 2}
    say: Ga na of de bezetspoorlampjes meegaan. Op de wissels wel, maar op spoor 2 blijft het donker.
  - set: {beginknop 18: middle}
    say: >-
      Onthoud zelf dat spoor 2 bezet is. Het toestel zou er nu zonder bezwaar een tweede trein op toelaten.
  - press: beginknop 14
    say: De wegen naar de vrije baan zijn vannacht bereden. Beide treinen vertrekken op een gewoon sein.
  - press: eindknop A16
  - {within: 20 s, expect: {seinlampje 14: yellow}}
  - press: beginknop 10
  - press: eindknop A2
  - {within: 20 s, expect: {seinlampje 10: yellow}}
  - {within: 8 min, expect: {trein 6603: gone, trein 7704: gone}}
