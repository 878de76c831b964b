format: 1
title: Geen geel licht in de beginknop
layout: waalwijk
rules: [III-2, III-3, III-5]
briefing: >-
  Vanaf deze oefening kan er iets gestoord zijn. Het tableau laat het zien, niemand zegt het u. Storingen
  meldt u per telefoon aan de csp, die een monteur stuurt. Op de monteur hoeft u niet te wachten.


  Stoptrein 4401 stopt op spoor 1 en vertrekt om 8.04 uur naar het oosten. Let goed op wat de lampjes doen,
  en in welke volgorde.
timetable:
  trains:
    - {number: 4401, from: A4, at: 8:01:30, platform: 1, depart: 8:04, to: A16}
events:
  - do: {timing: {technician: 45 min, driver waits: 15 s, walk: 20 s, handwork: 15 s}}
  - do: {fault: {seinlampje 4: yellow burnt out}}
goals:
  - text: Trein 4401 komt aan op spoor 1.
    reach: {trein 4401: at platform 1}
    hint: >-
      Blijft het rode licht in de beginknop branden, of dooft het? Daaraan ziet u of het sein uit de stand
      stop is gekomen.
  - text: Trein 4401 vertrekt naar het oosten.
    reach: {trein 4401: in B16T}
    hint: Het vertrek gaat als altijd. Weet de csp al wat u hebt gezien?
  - text: De storing is aan de csp gemeld.
    done: [{call: {csp: storing lampje}}, {call: {csp: storing sein}}]
    weight: 2
    hidden: yes
  - text: >-
      Er is geen lastgeving gegeven: het sein werkte.
    never done: {call: {machinist: lastgeving STS}}
    hidden: yes
steps:
  - press: beginknop 4
    say: Het rode licht gaat branden, zoals het hoort.
  - press: eindknop 14
  - {within: 30 s, expect: {seinlampje 4: dark, vergrendelingslampje 5A: red}}
  - wait: 5 s
    say: >-
      Het rood is gedoofd en de wissels liggen vast, maar geel komt er niet. Het rood dooft alleen als het
      sein uit de stand stop komt. U mag er dus op rekenen dat het buiten goed is: laat de rijweg staan.
  - call: {csp: storing lampje}
    lampje: seinlampje 4
    say: >-
      Ook een lampje is een storing, en elke storing gaat naar de csp. Anders staat uw aflosser straks voor
      hetzelfde raadsel.
  - {within: 1 min, expect: {telefoon: free}}
  - within: 8 min
    expect: {trein 4401: at platform 1}
    say: De trein rijdt gewoon binnen. Had u herroepen, dan was het sein voor niets teruggevallen.
  - press: beginknop 14
  - press: eindknop A16
  - {within: 20 s, expect: {seinlampje 14: yellow}}
  - {within: 8 min, expect: {trein 4401: in B16T}}
