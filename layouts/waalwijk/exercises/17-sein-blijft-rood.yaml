format: 1
title: De beginknop blijft rood
layout: waalwijk
rules: [III-1, III-2, III-5]
briefing: >-
  Stoptrein 4401 komt uit het westen. Hij hoort op spoor 1 en vertrekt om 8.06 uur naar het oosten. Beide
  perronsporen zijn vrij en er wordt nergens gewerkt.


  Gaat iets niet zoals u verwacht, zoek dan de veiligste manier waarop de trein toch kan rijden.
timetable:
  trains:
    - {number: 4401, from: A4, at: 8:02, platform: 1, depart: 8:06, to: A16}
events:
  - do: {timing: {technician: 45 min, driver waits: 15 s, walk: 20 s, handwork: 15 s}}
  - do: {fault: {sein 4: on sight only}}
goals:
  - text: Trein 4401 komt binnen.
    name: binnen
    reach: {trein 4401: in 5AT}
    weight: 2
    hint: >-
      Komt een sein niet, herroep dan en probeer het opnieuw. Daarna een andere rijweg, daarna op zicht. Een
      lastgeving is het laatste middel.
  - text: Trein 4401 vertrekt naar het oosten.
    reach: {trein 4401: in B16T}
    hint: Draai de beginknop achter de trein terug en stel het vertrek in. Is de storing gemeld?
  - text: De storing is aan de csp gemeld.
    done: {call: {csp: storing sein}}
    weight: 2
    hidden: yes
  - text: Er is geen lastgeving gegeven, want het kon op zicht.
    never done: {call: {machinist: lastgeving STS}}
    weight: 2
    hidden: yes
steps:
  - press: beginknop 4
  - press: eindknop 14
  - {during: 10 s, expect: {seinlampje 4: red}}
  - pull: beginknop 4
    say: >-
      Het rood blijft branden: het sein toont nog stop. Zoek het eerst bij uzelf. Is het spoor vrij, staan
      de sleutels in het midden, knippert er geen wissel? Alles klopt, dus herroepen en nog eens.
  - press: beginknop 4
  - press: eindknop 14
  - {during: 10 s, expect: {seinlampje 4: red}}
  - pull: beginknop 4
    say: >-
      Twee keer hetzelfde: nu neemt u storing aan. Het sein is niet uit de stand stop geweest, dus de
      wissels komen direct vrij.
  - call: {csp: storing sein}
    sein: 4
  - press: beginknop 4
    say: De eerste uitweg is een andere rijweg. Daarbij blijft de hele beveiliging werken.
  - press: eindknop 12
  - {during: 10 s, expect: {seinlampje 4: red}}
  - pull: beginknop 4
  - set: {beginknop 4: down}
    say: >-
      Ook naar spoor 2 niet. De tweede uitweg is op zicht: de spoorbezetting wordt niet gecontroleerd, maar
      de wissels liggen nog wel vast.
  - press: eindknop 14
  - {within: 20 s, expect: {seinlampje 4: yellow flashing}}
  - within: 8 min
    expect: {trein 4401: at platform 1}
    say: >-
      Dat lukt, dus een lastgeving is niet nodig. Ga nooit een stap verder dan moet, want elke stap kost een
      stuk beveiliging.
  - set: {beginknop 4: middle}
  - press: beginknop 14
  - press: eindknop A16
  - {within: 20 s, expect: {seinlampje 14: yellow}}
  - {within: 8 min, expect: {trein 4401: in B16T}}
