format: 1
title: De storingsmelder gaat
layout: akkerveld
rules: [III-2]
briefing:
  nl: >-
    Het is rustig. Stoptrein 4401 komt uit Westbroek, stopt op spoor 2 en vertrekt om 9.09 uur naar Oostmeer.


    Twee storingsmelders bewaken de overwegen. Een overweg die vijf minuten dicht ligt, meldt zich daar met
    zijn nummer. Dan hebben het wegverkeer, de treinen en de csp u nodig, tot hij is hersteld.
  en: >-
    It is quiet. Stopping train 4401 comes from Westbroek, calls at spoor 2 and leaves for Oostmeer at 9.09.


    Two storingsmelders watch the overwegen. One that has been closed for five minutes shows its number there.
    The road, the trains and the csp then need you, until it is mended.
timetable:
  start: "9:00"
  trains:
    - {number: 4401, from: A2, at: "9:02", platform: 2, depart: "9:09", to: A18}
events:
  - do: {timing: {technician: 7 min, repair: 2 min, police: 2 min}}
  - do: {fault: {overweg 15.0: supply lost}}
goals:
  - text: {nl: Trein 4401 komt aan op spoor 2., en: Train 4401 arrives at spoor 2.}
    reach: {trein 4401: at platform 2}
    hint: Stel in van sein 2 naar sein 10.
  - text: {nl: De politie bewaakt de gestoorde overweg., en: The police guard the faulty overweg.}
    name: bewaakt
    reach: {politie: at overweg 15.0}
    hint: Lees op de storingsmelder af om welke overweg het gaat.
  - text: {nl: De machinist heeft een lastgeving voor overweg 15.0., en: The driver has a lastgeving for overweg 15.0.}
    reach: {machinist 4401: warned of overweg 15.0}
    weight: 2
    hidden: yes
  - text: {nl: Trein 4401 is op weg naar Oostmeer., en: Train 4401 is on its way to Oostmeer.}
    reach: {trein 4401: in 403T}
    hint: Moet de machinist iets weten voordat u zijn sein bedient?
  - text: {nl: De overweg is hersteld en de politie is bedankt., en: The overweg is mended and the police are stood down.}
    after: bewaakt
    reach: {meldlampje oost normaal: green, politie: idle}
    hint: De csp belt als de monteur klaar is.
steps:
  - press: beginknop 2
  - press: eindknop 10
  - {within: 6 min, expect: {zoemer storingsmelder oost: sounding, meldlampje oost 3: white}}
  - press: knop storingsmelder oost
    say: Lampje 3 is overweg 15.0, de Rijksweg. Hij ligt al vijf minuten dicht.
  - call: {politie: overweg bewaken}
    overweg: 15.0
    say: Eerst de politie, want wie lang wacht, gaat om de bomen heen.
  - call: {csp: storing overweg}
    overweg: 15.0
  - call: {machinist 4401: lastgeving Aki/Ahob}
    overweg: 15.0
    say: Elke trein die er langskomt, krijgt een lastgeving. Geef haar voordat u zijn sein bedient.
  - call: {post Oostmeer: lastgeving Aki/Ahob}
    overweg: 15.0
    say: Treinen uit Oostmeer zijn bij de overweg voordat u ze kunt bellen. Dat doet de buurpost dus.
  - {within: 2 min, expect: {machinist 4401: warned of overweg 15.0}}
  - press: beginknop 10
  - press: knop STOP 13.2
  - press: eindknop A18
  - {within: 4 min, expect: {politie: calling}}
  - answer: politie
  - {within: 8 min, expect: {trein 4401: in 403T}}
  - {within: 10 min, expect: {csp: calling}}
  - answer: csp
  - {within: 1 min, expect: {csp: said storing verholpen, meldlampje oost normaal: green}}
  - call: {politie: bewaking opheffen}
    overweg: 15.0
    say: Nu pas mag de politie weg, en kunnen de lastgevingen ophouden.
  - call: {post Oostmeer: lastgevingen staken}
    overweg: 15.0
  - {within: 1 min, expect: {politie: idle, telefoon: idle}}
