format: 1
title: De stroom valt uit
layout: waalwijk
rules: [III-10, III-11, III-12]
briefing: >-
  Het onweert boven Waalwijk. Sein 4 staat op automatisch naar spoor 1. Stoptrein 4401 is in aantocht en
  moet om 8.04 uur verder naar het oosten; stel zijn vertrek pas in als hij stilstaat.


  De posten west en oost kunnen u treinen sturen. De monteur is vlakbij. Krijg de trein weg, wat er ook
  gebeurt, maar niet voordat het veilig is.
timetable:
  trains:
    - {number: 4401, from: A4, at: 8:00:30, platform: 1, depart: 8:04, to: A16}
events:
  - do: {timing: {technician: 1 min, repair: 30 s, driver waits: 10 min}}
  - do:
      - set: {beginknop 4: up}
      - press: eindknop 14
  - when: {trein 4401: at platform 1}
    do: {fault: {voeding 3kV: failed}}
goals:
  - text: Trein 4401 vertrekt naar het oosten.
    reach: {trein 4401: in B16T}
    weight: 3
    hint: >-
      Zonder stroom geldt elke rijweg als herroepen; zet de knoppen daar ook naar. Brandt later het groene
      licht in Wissels vrijmaken, zorg dan eerst dat er niets kan rijden.
  - text: De storing is aan de csp gemeld.
    done: {call: {csp: storing stroomvoorziening}}
    hidden: yes
  - text: Bij het vrijmaken staat geen beginknop meer gedraaid.
    done: {press: knop wissels vrijmaken}
    while: {beginknop 4: middle, beginknop 14: middle}
    weight: 2
    hidden: yes
  - text: Bij het vrijmaken staat trein 4401 stil.
    done: {press: knop wissels vrijmaken}
    while: {trein 4401: standing}
    weight: 2
    hidden: yes
steps:
  - within: 8 min
    expect: {lampje stroomvoorziening: red flashing}
    say: Sein 4 haalt de trein automatisch binnen.
  - set: {beginknop 4: middle}
    say: >-
      Alle sporen lijken bezet en buiten zijn de seinen gedoofd. Geloof niets van dit tableau. Draai elke
      gedraaide beginknop terug, anders komt er straks een sein uit de stand stop waar u niet op rekent.
  - call: {csp: storing stroomvoorziening}
  - {within: 1 min, expect: {telefoon: free}}
  - {within: 5 min, expect: {csp: calling}}
  - answer: csp
  - {within: 1 min, expect: {csp: said storing verholpen}}
  - {within: 30 s, expect: {lampje wissels vrijmaken: green}}
  - call: {machinist 4401: stoppen}
    say: >-
      De stroom is terug, maar alle wissels liggen vast. Na het vrijmaken kan een wissel uit zichzelf gaan
      lopen. Er mag dan niets rijden of kunnen rijden, en niemand mag aan het krukken zijn. Begin bij de
      trein die er al is.
  - {within: 1 min, expect: {telefoon: free}}
  - call: {post west: treinen ophouden}
    say: >-
      Dan de buren: er mag ook niets bij komen.
  - {within: 1 min, expect: {telefoon: free}}
  - call: {post oost: treinen ophouden}
  - {within: 1 min, expect: {telefoon: free}}
  - press: knop wissels vrijmaken
    say: Alles staat stil. Nu de knop, één keer. Het duurt ruim twee minuten.
  - {within: 8 min, expect: {lampje wissels vrijmaken: dark, vergrendelingslampje 9A: dark}}
  - press: beginknop 14
    say: >-
      De vergrendelingslampjes zijn gedoofd en geen wissel knippert. Een wissel dat half was blijven liggen,
      had u nu gezien.
  - press: eindknop A16
  - {within: 20 s, expect: {seinlampje 14: yellow}}
  - call: {machinist 4401: verder rijden}
    say: Wie u hebt stilgezet, wacht op uw woord. Vergeet niemand.
  - {within: 1 min, expect: {telefoon: free}}
  - call: {post west: treinen sturen}
  - {within: 1 min, expect: {telefoon: free}}
  - call: {post oost: treinen sturen}
  - {within: 1 min, expect: {telefoon: free}}
  - {within: 8 min, expect: {trein 4401: gone}}
