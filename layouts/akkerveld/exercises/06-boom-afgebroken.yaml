format: 1
title: Een machinist meldt een overweg
layout: akkerveld
rules: [III-2]
briefing:
  nl: >-
    Sneltrein 1501 rijdt over spoor 2 door naar Oostmeer. Om 9.06 uur volgt sneltrein 1503.


    Niet elke storing komt op de storingsmelder. Neem de telefoon dus vlot op.
  en: >-
    Express 1501 runs through spoor 2 to Oostmeer. Express 1503 follows at 9.06.


    Not every storing shows on the storingsmelder, so answer the telephone promptly.
timetable:
  start: "9:00"
  trains:
    - {number: 1501, from: A2, at: "9:00:10", to: A18, length: 160 m}
    - {number: 1503, from: A2, at: "9:06", to: A18, length: 160 m}
events:
  - do: {timing: {technician: 45 min, police: 2 min}}
  - do: {fault: {boom 11.4 2: broken}}
goals:
  - text: {nl: Trein 1501 rijdt door naar Oostmeer., en: Train 1501 runs through to Oostmeer.}
    reach: {trein 1501: in A18T}
    hint: Stel in van sein 2 naar sein 10, en met DOOR verder naar A18.
  - text: {nl: De politie is naar overweg 11.4 gestuurd., en: The police are sent to overweg 11.4.}
    done: {call: {politie: overweg bewaken}, overweg: 11.4}
    hidden: yes
  - text: {nl: De storing is aan de csp gemeld., en: The storing is reported to the csp.}
    done: {call: {csp: storing overweg}, overweg: 11.4}
    hidden: yes
  - text: {nl: Trein 1503 heeft een lastgeving voor overweg 11.4., en: Train 1503 has a lastgeving for overweg 11.4.}
    reach: {machinist 1503: warned of overweg 11.4}
    weight: 2
    hidden: yes
    required: yes
  - text: {nl: Trein 1503 rijdt door naar Oostmeer., en: Train 1503 runs through to Oostmeer.}
    reach: {trein 1503: in A18T}
    hint: Tussen Westbroek en de overweg staat geen sein dat u bedient. Wie kan de machinist wel op tijd bereiken?
steps:
  - press: beginknop 2
  - press: eindknop 10
  - press: beginknop 10
  - press: knop DOOR 13.2
  - press: eindknop A18
  - {within: 4 min, expect: {machinist 1501: calling}}
  - answer: machinist 1501
  - within: 1 min
    expect: {machinist 1501: said overweg gestoord}
    say: De steller van een afgebroken boom loopt gewoon door, dus de storingsmelder merkt niets.
  - call: {post Westbroek: lastgeving Aki/Ahob}
    overweg: 11.4
    say: De volgende trein komt uit Westbroek. Daar krijgt hij zijn lastgeving mee.
  - call: {politie: overweg bewaken}
    overweg: 11.4
  - call: {csp: storing overweg}
    overweg: 11.4
  - {within: 4 min, expect: {politie: calling}}
  - answer: politie
  - {within: 4 min, expect: {machinist 1503: warned of overweg 11.4}}
  - press: beginknop 2
  - press: eindknop 10
  - press: beginknop 10
  - press: knop DOOR 13.2
  - press: eindknop A18
  - {within: 8 min, expect: {trein 1503: in A18T}}
