format: 1
title: Een bezetspoorlampje zonder trein
layout: waalwijk
rules: [III-8]
briefing: >-
  Volgens de dienstoverdracht zijn beide perronsporen leeg. Er is een functionaris op het station.


  Stoptrein 4401 komt uit het westen. Hij moet op spoor 1 stoppen, want het perron van spoor 2 is
  afgesloten, en vertrekt om 8.06 uur naar het oosten.
timetable:
  trains:
    - {number: 4401, from: A4, at: 8:02:30, platform: 1, depart: 8:06, to: A16}
events:
  - do: {timing: {technician: 45 min, driver waits: 15 s, walk: 20 s, handwork: 15 s}}
  - do: {fault: {sectie A14T: shows occupied}}
goals:
  - text: Trein 4401 komt aan op spoor 1.
    name: binnen
    reach: {trein 4401: at platform 1}
    weight: 2
    hint: >-
      Een bezetspoorlampje dat u niet kunt verklaren, kan gelijk hebben. Laat kijken voordat u er een trein
      heen stuurt. Wijs het lampje aan voor de naam van de sectie.
  - text: Spoor 1 is onderzocht voordat de trein erheen ging.
    done: {call: {functionaris: sectie onderzoeken}, sectie: A14T}
    until: binnen
    weight: 2
    hidden: yes
  - text: De storing is aan de csp gemeld.
    done: {call: {csp: storing sectie}, sectie: A14T}
    hidden: yes
  - text: Trein 4401 vertrekt naar het oosten.
    reach: {trein 4401: in B16T}
    hint: Achter sein 14 is alles in orde.
steps:
  - {within: 30 s, expect: {bezetspoorlampje A14T: white}}
  - call: {functionaris: sectie onderzoeken}
    sectie: A14T
    say: >-
      Spoor 1 toont bezet en u weet van geen trein. Neem niet aan dat het lampje liegt: er kan een wagen
      staan, of een spoorstaaf gebroken zijn.
  - call: {csp: storing sectie}
    sectie: A14T
    toont: ten onrechte bezet
    say: Terwijl hij loopt, meldt u de storing. Zeg erbij wat het lampje toont.
  - {within: 5 min, expect: {functionaris: calling}}
  - answer: functionaris
  - {within: 1 min, expect: {functionaris: said sectie vrij}}
  - set: {beginknop 4: down}
    say: >-
      Het spoor is vrij en berijdbaar. Bedenk nu of er wissels vast blijven liggen achter het brandende
      lampje. Hier niet, want het ligt aan het eind van de rijweg. Dan is op zicht beter dan een lastgeving.
  - press: eindknop 14
  - {within: 20 s, expect: {seinlampje 4: yellow flashing}}
  - {within: 8 min, expect: {trein 4401: at platform 1}}
  - set: {beginknop 4: middle}
    say: >-
      De trein is binnen en de stip kan terug. Achter sein 14 is niets gestoord, dus het vertrek gaat op een
      gewoon sein.
  - press: beginknop 14
  - press: eindknop A16
  - {within: 20 s, expect: {seinlampje 14: yellow}}
  - {within: 8 min, expect: {trein 4401: in B16T}}
