format: 1
title: Een wissel knippert uit zichzelf
layout: waalwijk
rules: [III-7]
briefing: >-
  Op het opstelspoor is een ploeg met een lorrie bezig. Aan de wissels wordt niet gewerkt. Er is een
  functionaris op het station.


  Stoptrein 4402 komt uit het oosten, stopt op spoor 2 en vertrekt om 8.06 uur naar het westen.
timetable:
  trains:
    - {number: 4402, from: A18, at: 8:02, platform: 2, depart: 8:06, to: A2}
events:
  - do: {timing: {technician: 45 min, driver waits: 15 s, walk: 20 s, handwork: 15 s}}
  - do: {fault: {wissel 3: trailed}}
goals:
  - text: Trein 4402 komt aan op spoor 2.
    reach: {trein 4402: at platform 2}
    hint: >-
      Kijk het hele tableau na, ook de lampjes onder de wisselsleutels. Wat kan er gebeurd zijn met een
      wissel dat u niet hebt bediend?
  - text: Wissel 3 is ter plaatse gecontroleerd.
    done: {call: {functionaris: wissel onderzoeken}, wissel: 3}
    weight: 2
    hidden: yes
  - text: Het openrijden is aan de csp gemeld.
    done: {call: {csp: wissel opengereden}, wissel: 3}
    weight: 2
    hidden: yes
  - text: Trein 4402 vertrekt naar het westen.
    reach: {trein 4402: in B2T}
    weight: 2
    hint: >-
      Laat een verdacht wissel eerst onderzoeken, meld wat er is gevonden, en laat het terugbrengen in de
      stand waarin het lag.
steps:
  - {within: 30 s, expect: {wisselcontrolelampje 3: white flashing}}
  - press: beginknop 18
    say: De aankomst op spoor 2 raakt de westkant niet. Die kan gewoon doorgaan.
  - press: eindknop 10
  - {within: 20 s, expect: {seinlampje 18: yellow}}
  - call: {functionaris: wissel onderzoeken}
    wissel: 3
    say: >-
      Wissel 3 knippert, terwijl u niets hebt bediend en er niet aan gewerkt wordt. Dan kan het opengereden
      zijn. Blijf van de sleutel af en laat eerst kijken.
  - {within: 5 min, expect: {functionaris: calling}}
  - answer: functionaris
  - {within: 1 min, expect: {functionaris: said gebrek opengereden}}
  - call: {csp: wissel opengereden}
    wissel: 3
    say: >-
      Meld het als opengereden, ook als er niets aan te zien is. Van binnen kan er iets verbogen of gebroken
      zijn.
  - call: {functionaris: krukken}
    wissel: 3
    stand: normaal
    say: >-
      Het wissel gaat met de handkruk terug naar de stand waarin het lag. Die leest u af aan de
      wisselstandwijzer.
  - {within: 5 min, expect: {functionaris: calling}}
  - answer: functionaris
  - {within: 1 min, expect: {functionaris: said gekrukt}}
  - {within: 30 s, expect: {wisselcontrolelampje 3: dark}}
  - press: beginknop 10
    say: Het wissel is gecontroleerd, ligt weer normaal en het lampje is gedoofd. De trein kan vertrekken.
  - press: eindknop A2
  - {within: 20 s, expect: {seinlampje 10: yellow}}
  - {within: 8 min, expect: {trein 4402: in B2T}}
