format: 1
title: Nieuwe spoorstaven
layout: waalwijk
rules: [II-26]
briefing: >-
  Vannacht zijn de spoorstaven van sein 4 tot het eind van spoor 1 vernieuwd. De alw belt u er zo over.


  De eerste trein is stoptrein 6603, een treinstel met 8 assen. Hij moet op spoor 1 stoppen en vertrekt om
  8.05 uur naar het oosten. Daarna rijdt sneltrein 801, met 40 assen, over spoor 1 door.
timetable:
  trains:
    - {number: 6603, from: A4, at: 8:01:30, platform: 1, depart: 8:05, to: A16, length: 55 m, axles: 8}
    - {number: 801, from: A4, at: 8:08, to: A16, length: 270 m, axles: 40}
events:
  - do: {fault: {sectie 1BT: rusty, sectie 5AT: rusty, sectie A14T: rusty}}
goals:
  - text: Trein 6603 komt aan op spoor 1.
    reach: {trein 6603: at platform 1}
    hint: Tel de assen. Vanaf tien mag u op roestige spoorstaven een gewone rijweg instellen.
  - text: Trein 6603 rijdt op zicht over de nieuwe spoorstaven.
    reach: {trein 6603: in 1BT, sein 4: yellow flashing}
    weight: 2
    hidden: yes
    required: yes
  - text: Trein 6603 vertrekt naar het oosten.
    reach: {trein 6603: in B16T}
    hint: Valt sein 4 niet vanzelf terug, vraag de machinist dan waar hij is voordat u herroept.
  - text: Trein 801 rijdt door naar het oosten.
    reach: {trein 801: in B16T}
    weight: 2
    hint: >-
      Een lange trein mag met gedrukte beginknop, als u zeker weet dat de vorige trein spoor 1 heeft
      verlaten.
steps:
  - {within: 5 min, expect: {alw: calling}}
  - answer: alw
  - {within: 1 min, expect: {alw: said roest}}
  - set: {beginknop 4: down}
    say: >-
      Roest isoleert. Met minder dan tien assen is het niet zeker dat het toestel de trein ziet. Liefst
      stuurt u er eerst een lange trein over; kan dat niet, dan rijdt de korte op zicht.
  - press: eindknop 14
  - {within: 20 s, expect: {seinlampje 4: yellow flashing}}
  - within: 8 min
    expect: {trein 6603: at platform 1}
    say: >-
      Let op de bezetspoorlampjes. Achter sein 4 verdwijnt de trein van het tableau, en het sein blijft
      knipperen. Herroep nu niet: de wissels zouden onder de trein vrijkomen.
  - call: {machinist 6603: positie}
    say: Wat het tableau niet vertelt, vraagt u de machinist.
  - {within: 30 s, expect: {machinist 6603: said beweging staat stil}}
  - set: {beginknop 4: middle}
    say: Hij staat stil op spoor 1. Nu mag de rijweg worden herroepen.
  - press: beginknop 14
    say: Voorbij sein 14 liggen oude, blanke spoorstaven. Daar kan een gewone rijweg.
  - press: eindknop A16
  - {within: 20 s, expect: {seinlampje 14: yellow}}
  - within: 8 min
    expect: {trein 6603: gone}
    say: >-
      Spoor 1 lijkt vrij, maar is het niet. Wacht met sein 4 tot u de trein aan de oostkant hebt zien
      wegrijden.
  - press: beginknop 4
    say: Veertig assen maken genoeg contact. Deze trein krijgt gewone seinen.
  - press: eindknop 14
  - {within: 20 s, expect: {seinlampje 4: yellow}}
  - press: beginknop 14
  - press: eindknop A16
  - {within: 20 s, expect: {seinlampje 14: yellow}}
  - {within: 8 min, expect: {trein 801: in B16T}}
