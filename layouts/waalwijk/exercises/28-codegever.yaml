format: 1
title: Het lampje Codegever
layout: waalwijk
rules: [II-24, III-14]
briefing: >-
  Diesellocomotief 90001 komt uit het oosten en moet via spoor 2 naar het opstelspoor. Verder rijdt er
  niets.


  Kijk het tableau goed na voordat u begint. Breng de locomotief weg en laat het toestel in rust achter.
timetable:
  trains:
    - {number: 90001, from: A18, at: 8:01:30, to: A6, length: 20 m, speed: 80 km/h, electric: no}
events:
  - do: {timing: {technician: 45 min, driver waits: 15 s, walk: 20 s, handwork: 15 s}}
  - do: {fault: {codegever: failed}}
goals:
  - text: Locomotief 90001 bereikt spoor 2.
    reach: {trein 90001: in A12T}
    hint: De codegever laat seinen knipperen. Voor een gewone rijweg hebt u hem niet nodig.
  - text: De storing is aan de csp gemeld.
    done: {call: {csp: storing codegever}}
    weight: 2
    hidden: yes
  - text: Locomotief 90001 rijdt het opstelspoor op.
    name: weg
    reach: {trein 90001: in 3T, wissel 3: reverse}
    weight: 3
    hint: >-
      Probeer het eerst met het sein. Komt dat niet, leg dan de sleutels van alle wissels tot het
      opstelspoor; niet allemaal in dezelfde stand.
  - text: Het toestel is weer in rust.
    after: weg
    at the end: {wisselsleutel 3: middle, wisselsleutel 5: middle, seinlampje 10: dark}
    hint: De sleutels mogen terug als het bezetspoorlampje van wissel 3 is gedoofd.
steps:
  - {within: 30 s, expect: {lampje codegever: red}}
  - call: {csp: storing codegever}
    say: >-
      De codegever maakt het knipperlicht van de seinen. Zonder hem kan een sein geen rijden op zicht tonen.
  - {within: 1 min, expect: {telefoon: free}}
  - press: beginknop 18
    say: Het toestel mag u blijven bedienen, en een gewone rijweg komt gewoon.
  - press: eindknop 10
  - {within: 20 s, expect: {seinlampje 18: yellow}}
  - set: {beginknop 10: down}
    say: Naar het opstelspoor moet het op zicht. Probeer het, want zeker is het niet dat het mislukt.
  - press: eindknop A6
  - {during: 10 s, expect: {seinlampje 10: red}}
  - set: {beginknop 10: middle}
    say: >-
      Het sein blijft op stop, en dat is met opzet: vast geel zou de machinist een vrij spoor beloven.
  - set: {beginknop 10: down}
  - press: eindknop A6
  - {during: 10 s, expect: {seinlampje 10: red}}
  - set: {beginknop 10: middle}
  - set: {wisselsleutel 5: down}
    say: Dus een lastgeving. De weg loopt over wissel 5B normaal en wissel 3 omgelegd.
  - set: {wisselsleutel 3: up}
  - {within: 8 min, expect: {trein 90001: at sein 10}}
  - {within: 5 min, expect: {machinist 90001: calling}}
  - answer: machinist 90001
  - {within: 1 min, expect: {machinist 90001: said staat voor sein}}
  - call: {machinist 90001: lastgeving STS}
    sein: 10
  - {within: 8 min, expect: {trein 90001: in 3T}}
  - {within: 8 min, expect: {sectie 3T: clear}}
  - set: {wisselsleutel 5: middle}
    say: De locomotief is over beide wissels heen.
  - set: {wisselsleutel 3: middle}
