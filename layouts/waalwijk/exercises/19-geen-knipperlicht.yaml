format: 1
title: Op zicht lukt niet
layout: waalwijk
rules: [II-24, III-6]
briefing: >-
  Op spoor 2 staat een wagen. Locomotief 90002 komt uit het oosten om hem op te halen. Er rijdt verder
  niets.


  Breng de locomotief bij de wagen en laat het toestel in rust achter.
timetable:
  trains:
    - {number: 90002, from: A18, at: 8:01:30, length: 20 m, speed: 80 km/h, electric: no}
events:
  - do: {timing: {technician: 45 min, driver waits: 15 s, walk: 20 s, handwork: 15 s}}
  - do:
      - occupy: sectie A12T
      - fault: {relais 18 GR: stuck down}
goals:
  - text: Locomotief 90002 komt op spoor 2 bij de wagen.
    name: binnen
    reach: {trein 90002: in A12T}
    weight: 2
    hint: >-
      Naar bezet spoor is op zicht het enige seinbeeld. Komt dat ook de tweede keer niet, dan blijft er één
      middel over.
  - text: Bij de lastgeving liggen de sleutels van de wissels 9 en 11 normaal.
    done: {call: {machinist: lastgeving STS}}
    while: {wisselsleutel 9: down, wisselsleutel 11: down}
    weight: 2
    hidden: yes
    required: yes
  - text: De storing is aan de csp gemeld.
    done: {call: {csp: storing sein}}
    hidden: yes
  - text: Het toestel is weer in rust.
    after: binnen
    at the end: {wisselsleutel 9: middle, wisselsleutel 11: middle, seinlampje 18: dark}
    hint: Leg de sleutels terug als de bezetspoorlampjes van de wissels zijn gedoofd.
steps:
  - set: {beginknop 18: down}
    say: Spoor 2 is bezet, dus dit moet op zicht.
  - press: eindknop 10
  - {during: 10 s, expect: {seinlampje 18: red}}
  - set: {beginknop 18: middle}
    say: Het rood blijft branden en het gele knipperlicht komt niet. Terugdraaien en herhalen.
  - set: {beginknop 18: down}
  - press: eindknop 10
  - {during: 10 s, expect: {seinlampje 18: red}}
  - set: {beginknop 18: middle}
  - call: {csp: storing sein}
    sein: 18
  - set: {wisselsleutel 11: down}
    say: >-
      Een andere weg naar de wagen is er niet, en de uitweg op zicht is juist wat gestoord is. Het wordt een
      lastgeving. De weg loopt over 11A en 9B, beide in de normale stand.
  - set: {wisselsleutel 9: down}
  - {within: 8 min, expect: {trein 90002: at sein 18}}
  - {within: 5 min, expect: {machinist 90002: calling}}
  - answer: machinist 90002
  - {within: 1 min, expect: {machinist 90002: said staat voor sein}}
  - call: {machinist 90002: lastgeving STS}
    sein: 18
    say: Met een lastgeving rijdt de machinist op zicht. Hij is dus op de wagen bedacht.
  - {within: 8 min, expect: {trein 90002: in A12T, sectie 9BT: clear}}
  - set: {wisselsleutel 11: middle}
    say: Beide wisselsecties zijn weer vrij. Nu mogen de sleutels terug.
  - set: {wisselsleutel 9: middle}
