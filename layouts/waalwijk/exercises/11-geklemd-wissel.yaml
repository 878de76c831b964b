format: 1
title: Een geklemd wissel
layout: waalwijk
rules: [II-20, II-25]
briefing: >-
  Aan de stangen van wissel 3 wordt gewerkt. Het wissel mag zolang niet omlopen en moet in de normale stand
  worden geklemd. De functionaris wacht op uw opdracht; u bereikt hem met de telefoon.


  Trein 4402 stopt op spoor 2 en rijdt om 8.06 uur over het geklemde wissel naar het westen. Als de
  functionaris meldt dat het werk klaar is, maakt u alles weer ongedaan.
timetable:
  trains:
    - {number: 4402, from: A18, at: 8:03, platform: 2, depart: 8:06, to: A2}
events:
  - do: {timing: {walk: 20 s, handwork: 20 s}}
  - when: {trein 4402: gone, klem 3: on}
    do:
      - speak: {functionaris: vrije tekst}
        tekst: Het werk aan wissel 3 is klaar. De klem kan eraf.
goals:
  - text: Wissel 3 is in de normale stand geklemd.
    name: geklemd
    reach: {klem 3: on, wissel 3: normal}
    hint: Zorg eerst op het toestel dat het wissel niet kan omlopen, en bel dan de functionaris.
  - text: De sleutel van het geklemde wissel ligt normaal.
    reach: {trein 4402: in 3T, klem 3: on, wisselsleutel 3: down}
    weight: 2
    hidden: yes
  - text: De sleutel draagt een gevaarteken.
    reach: {trein 4402: in 3T, wisselsleutel 3: marked}
    weight: 2
    hidden: yes
  - text: Trein 4402 vertrekt naar het westen.
    name: weg
    reach: {trein 4402: in A2T}
    weight: 2
    hint: Over een geklemd wissel kan een gewone rijweg. Een gevaarteken plaatst u met Ctrl+klik.
  - text: Na het werk is wissel 3 weer bedienbaar.
    after: [geklemd, weg]
    at the end: {klem 3: off, wisselsleutel 3: middle}
    hint: Eerst buiten de klem eraf, dan pas binnen het gevaarteken en de sleutel.
steps:
  - set: {wisselsleutel 3: down}
    say: >-
      Het toestel ziet geen klem. Een rijweg zou de motor ertegenin laten lopen. Daarom legt u de sleutel in
      de stand waarin het wissel moet blijven.
  - mark: wisselsleutel 3
    say: >-
      Het gevaarteken houdt niets tegen. Het herinnert u, en wie u aflost, eraan dat deze sleutel zo moet
      blijven liggen.
  - call: {functionaris: klemmen}
    wissel: 3
    say: Pas nu het wissel niet meer kan omlopen, stuurt u iemand met zijn handen tussen de tongen.
  - {within: 5 min, expect: {functionaris: calling}}
  - answer: functionaris
  - {within: 1 min, expect: {functionaris: said geklemd}}
  - press: beginknop 18
    say: Het wissel ligt in de controle, dus de trein krijgt gewone seinen.
  - press: eindknop 10
  - {within: 20 s, expect: {seinlampje 18: yellow}}
  - {within: 8 min, expect: {trein 4402: at platform 2}}
  - press: beginknop 10
  - press: eindknop A2
  - {within: 20 s, expect: {seinlampje 10: yellow}}
  - {within: 8 min, expect: {trein 4402: gone}}
  - {within: 5 min, expect: {functionaris: calling}}
  - answer: functionaris
  - {within: 1 min, expect: {functionaris: said vrije tekst}}
  - call: {functionaris: ontklemmen}
    wissel: 3
    say: >-
      Terug gaat het in omgekeerde volgorde: eerst de klem.
  - {within: 5 min, expect: {functionaris: calling}}
  - answer: functionaris
  - {within: 1 min, expect: {functionaris: said ontklemd}}
  - unmark: wisselsleutel 3
    say: Hij heeft gemeld dat de klem eraf is. Nu mogen het gevaarteken en de sleutel terug.
  - set: {wisselsleutel 3: middle}
