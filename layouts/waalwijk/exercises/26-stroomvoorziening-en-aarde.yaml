format: 1
title: De lampjes Stroomvoorziening en Aarde
layout: waalwijk
rules: [III-10, III-13]
briefing: >-
  Onder op het tableau zitten lampjes die de installatie zelf bewaken. Houd ze in het oog, en onthoud wat u
  deed als er een gaat branden.


  Stoptrein 4401 stopt op spoor 1 en vertrekt om 8.05 uur naar het oosten. Houd de treindienst gaande zolang
  dat verantwoord is.
timetable:
  trains:
    - {number: 4401, from: A4, at: 8:01:30, platform: 1, depart: 8:05, to: A16}
events:
  - do: {timing: {technician: 45 min, driver waits: 15 s, walk: 20 s, handwork: 15 s}}
  - after: 10 s
    do: {fault: {gelijkrichter 136V: failed}}
  - when done: {press: eindknop A16}
    do: {fault: {kabel: earth fault}}
goals:
  - text: Trein 4401 komt aan op spoor 1.
    reach: {trein 4401: at platform 1}
    hint: Zolang het toestel werkt, mag u het blijven bedienen. Wat er brandt, meldt u wel meteen.
  - text: De storing in de stroomvoorziening is aan de csp gemeld.
    done: {call: {csp: storing stroomvoorziening}}
    weight: 2
    hidden: yes
  - text: De csp weet na welke handeling het lampje Aarde ging branden.
    done: {call: {csp: storing aarde}, na: eindknop A16}
    weight: 2
    hidden: yes
  - text: Trein 4401 vertrekt naar het oosten.
    reach: {trein 4401: in B16T}
    hint: >-
      Kijk na elke handeling ook naar de lampjes onderaan. De monteur wil weten welke knop u het laatst
      bediende.
steps:
  - {within: 30 s, expect: {lampje stroomvoorziening: red flashing}}
  - call: {csp: storing stroomvoorziening}
    say: >-
      Rood knipperlicht: een deel van de voeding is weg. Alles werkt nog, maar misschien op de batterij, en
      die raakt leeg. Bel dus nu, niet als het toestel uitvalt.
  - {within: 1 min, expect: {telefoon: free}}
  - press: beginknop 4
    say: U mag gewoon blijven bedienen. Een sein dat uit de stand stop komt, is even veilig als anders.
  - press: eindknop 14
  - {within: 20 s, expect: {seinlampje 4: yellow}}
  - {within: 8 min, expect: {trein 4401: at platform 1}}
  - press: beginknop 14
  - press: eindknop A16
  - {within: 20 s, expect: {seinlampje 14: yellow}}
  - {within: 30 s, expect: {lampje aarde: white}}
  - call: {csp: storing aarde}
    na: eindknop A16
    say: >-
      Het lampje Aarde ging aan bij het drukken van eindknop A16. Zeg dat er precies bij: het vertelt de
      monteur in welke stroomkring hij moet zoeken.
  - {within: 1 min, expect: {telefoon: free}}
  - within: 8 min
    expect: {trein 4401: in B16T}
    say: >-
      Ook nu blijft de rijweg staan. Eén aardsluiting kan geen kwaad, maar ze moet weg zijn voordat er een
      tweede bij komt.
