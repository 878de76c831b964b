format: 1
title: Voorbij een stoptonend sein, naar een overweg
layout: akkerveld
rules: [II-23, II-24, III-5]
briefing:
  nl: >-
    Stoptrein 4401 stopt op spoor 2 en vertrekt om 9.04 uur naar Oostmeer. De vorige dienst had moeite met
    sein 10.


    Breng de trein veilig weg, ook voor het wegverkeer, en laat het toestel in rust achter.
  en: >-
    Stopping train 4401 calls at spoor 2 and leaves for Oostmeer at 9.04. The last shift had trouble with
    sein 10.


    Get the train away safely, for the road as well, and leave the panel at rest.
timetable:
  start: "9:00"
  trains:
    - {number: 4401, from: A2, at: "9:00:10", platform: 2, depart: "9:04", to: A18}
events:
  - do: {timing: {technician: 45 min, driver waits: 15 s}}
  - do: {fault: {sein 10: cannot clear}}
goals:
  - text: {nl: Trein 4401 komt aan op spoor 2., en: Train 4401 arrives at spoor 2.}
    reach: {trein 4401: at platform 2}
    hint: Stel in van sein 2 naar sein 10.
  - text: {nl: De machinist heeft een lastgeving voor overweg 13.2., en: The driver has a lastgeving for overweg 13.2.}
    reach: {machinist 4401: warned of overweg 13.2}
    weight: 2
    hidden: yes
    required: yes
  - text: {nl: De storing is aan de csp gemeld., en: The storing is reported to the csp.}
    done: {call: {csp: storing sein}}
    hidden: yes
  - text: {nl: Trein 4401 vertrekt naar Oostmeer., en: Train 4401 leaves for Oostmeer.}
    name: weg
    reach: {trein 4401: in A18T}
    weight: 2
    hint: Zonder rijweg weet de overweg niet dat er een trein komt. Zie II (23).
  - text: {nl: Het toestel is weer in rust., en: The panel is at rest again.}
    after: weg
    at the end: {wisselsleutel 5: middle, wisselsleutel 7: middle, wisselsleutel 9: middle}
    hint: De sleutels mogen terug als de trein over alle wissels heen is.
steps:
  - press: beginknop 2
  - press: eindknop 10
  - press: beginknop 10
    say: Probeer het sein voordat de trein er is. Dan hoeft het niet op de overweg te wachten.
  - press: knop DOOR 13.2
  - press: eindknop A18
  - {during: 10 s, expect: {seinlampje 10: red}}
  - pull: beginknop 10
  - wait: 3 s
  - set: {beginknop 10: down}
    say: Het sein komt niet. Probeer het op zicht.
  - press: knop DOOR 13.2
  - press: eindknop A18
  - {during: 10 s, expect: {seinlampje 10: red}}
  - set: {beginknop 10: middle}
  - call: {csp: storing sein}
    sein: 10
  - {within: 5 min, expect: {trein 4401: at platform 2}}
  - set: {wisselsleutel 5: down}
    say: De trein moet voorbij het stoptonende sein. Leg de sleutels van alle wissels in zijn weg.
  - set: {wisselsleutel 7: down}
  - set: {wisselsleutel 9: down}
  - call: {machinist 4401: lastgeving Aki/Ahob}
    overweg: 13.2
    say: >-
      Zonder rijweg sluit de Stationsweg pas als de trein er bijna op staat. Deze lastgeving gaat voorop, zodat
      hij niet kan vertrekken zonder. Overweg 15.0 ligt achter sein P401, en dat toont geen stop.
  - call: {machinist 4401: lastgeving STS}
    sein: 10
  - within: 6 min
    expect: {trein 4401: in A18T, sectie 7AT: clear}
    say: De machinist fluit, en rijdt stapvoets de overweg op.
  - set: {wisselsleutel 5: middle}
  - set: {wisselsleutel 7: middle}
  - set: {wisselsleutel 9: middle}
