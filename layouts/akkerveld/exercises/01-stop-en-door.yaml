format: 1
title: STOP en DOOR
layout: akkerveld
rules: [II-11, II-21, II-29]
briefing:
  nl: >-
    Vlak achter de perrons ligt de Stationsweg, overweg 13.2. Een rijweg daaroverheen komt alleen tot stand
    als u tussen beginknop en eindknop STOP of DOOR drukt.


    Sneltrein 1501 rijdt over spoor 2 door naar Oostmeer. Stoptrein 4401 volgt, stopt op spoor 2 en vertrekt
    om 9.07 uur. Houd de weg niet langer dicht dan nodig is.
  en: >-
    The Stationsweg, overweg 13.2, lies just beyond the platforms. A route over it is set only if you press
    STOP or DOOR between the beginknop and the eindknop.


    Express 1501 runs through spoor 2 to Oostmeer. Stopping train 4401 follows, calls at spoor 2 and leaves
    at 9.07. Keep the road closed no longer than it must be.
timetable:
  start: "9:00"
  trains:
    - {number: 1501, from: A2, at: "9:00:10", to: A18, length: 160 m}
    - {number: 4401, from: A2, at: "9:02:30", platform: 2, depart: "9:07", to: A18}
goals:
  - text: {nl: Trein 1501 rijdt door naar Oostmeer., en: Train 1501 runs through to Oostmeer.}
    reach: {trein 1501: in A18T}
    hint: Stel in van sein 2 naar sein 10. Druk daarna beginknop 10, DOOR en eindknop A18.
  - text: {nl: Trein 4401 komt aan op spoor 2., en: Train 4401 arrives at spoor 2.}
    reach: {trein 4401: at platform 2}
    hint: Laat sein 10 nog op stop. De overweg blijft dan open.
  - text: {nl: De weg blijft open tot de conducteur meewerkt., en: The road stays open until the conductor is ready.}
    reach: {trein 4401: at platform 2, medewerkingslampje 13.2: white, overweg 13.2: open}
    hint: Druk voor een vertrekkende reizigerstrein beginknop 10, STOP en eindknop A18.
  - text: {nl: Trein 4401 vertrekt naar Oostmeer., en: Train 4401 leaves for Oostmeer.}
    reach: {trein 4401: in A18T}
    hint: Het sein komt pas als de conducteur zijn sleutel heeft omgelegd en de bomen dicht zijn.
steps:
  - press: beginknop 2
  - press: eindknop 10
  - press: beginknop 10
  - press: knop DOOR 13.2
    say: De sneltrein stopt hier niet, dus DOOR. De overweg sluit pas als de trein nadert.
  - press: eindknop A18
  - {within: 5 min, expect: {trein 1501: in A18T, sectie S2T: clear}}
  - press: beginknop 2
  - press: eindknop 10
  - {within: 6 min, expect: {trein 4401: at platform 2}}
  - press: beginknop 10
  - press: knop STOP 13.2
    say: Deze trein vertrekt van het station, dus STOP. Op het perron gaat het lampje van het kastje aan.
  - press: eindknop A18
  - during: 10 s
    expect: {seinlampje 10: red, overweg 13.2: open}
    say: De rijweg ligt vast, maar het sein blijft op stop en het verkeer rijdt door. Dit is geen storing.
  - within: 5 min
    expect: {seinlampje 10: yellow}
    say: Kort voor vertrek legt de conducteur zijn sleutel om. De bomen dalen, en dan komt het sein.
  - {within: 3 min, expect: {trein 4401: in A18T}}
