format: 1
title: Een wagen zonder bezetspoorlampje
layout: waalwijk
rules: [III-9]
briefing: >-
  Op spoor 1 staat sinds gisteren een wagen. De functionaris is er net langs gelopen en belt u zo.


  Locomotief 90003 komt uit het westen om de wagen op te halen. Breng hem erbij en laat het toestel in rust
  achter.
timetable:
  trains:
    - {number: 90003, from: A4, at: 8:02, length: 20 m, speed: 80 km/h, electric: no}
events:
  - do: {timing: {technician: 45 min, driver waits: 15 s, walk: 20 s, handwork: 15 s}}
  - do:
      - fault: {sectie A14T: shows clear}
      - occupy: sectie A14T
      - speak: {functionaris: sectie bezet}
        sectie: A14T
        voertuig: een wagen
goals:
  - text: Locomotief 90003 komt op spoor 1 bij de wagen.
    name: binnen
    reach: {trein 90003: in A14T}
    hint: >-
      Vergelijk wat u weet met wat het tableau toont. Welk seinbeeld zou het toestel geven, en welk moet de
      machinist krijgen?
  - text: Sein 4 toont rijden op zicht.
    reach: {trein 90003: in A4T, sein 4: yellow flashing}
    weight: 2
    hidden: yes
    required: yes
  - text: De storing is aan de csp gemeld.
    done: {call: {csp: storing sectie}, sectie: A14T}
    weight: 2
    hidden: yes
  - text: Het toestel is weer in rust.
    after: binnen
    at the end: {beginknop 4: middle}
    hint: Draai de beginknop terug. Weet de csp het al?
steps:
  - {within: 5 min, expect: {functionaris: calling}}
  - answer: functionaris
  - {within: 1 min, expect: {functionaris: said sectie bezet}}
  - call: {csp: storing sectie}
    sectie: A14T
    toont: geen bezetting
    say: >-
      Er staat een wagen, maar het lampje van spoor 1 is donker. Dit is de gevaarlijkste storing die er is:
      het toestel houdt het spoor voor vrij en waarschuwt nergens voor.
  - {within: 1 min, expect: {telefoon: free}}
  - set: {beginknop 4: down}
    say: >-
      Met een gedrukte knop zou het sein gewoon komen, en de machinist zou op een leeg spoor rekenen. Wat u
      weet gaat vóór het tableau: op zicht. Lukt dat niet, dan moet u de machinist vooraf inlichten dat hij
      op bezet spoor komt.
  - press: eindknop 14
  - {within: 20 s, expect: {seinlampje 4: yellow flashing}}
  - {within: 8 min, expect: {trein 90003: in A14T, sectie 5AT: clear}}
  - set: {beginknop 4: middle}
    say: >-
      Ook de locomotief verdwijnt van het tableau. Blijf dit spoor als bezet behandelen tot u van buiten
      hoort dat het leeg is.
