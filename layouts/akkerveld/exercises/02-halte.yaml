format: 1
title: De halte voor de overweg
layout: akkerveld
rules: [II-11]
briefing:
  nl: >-
    Ten westen van het station ligt halte Akkerweg, vlak voor overweg 11.4. De knoppen STOP en DOOR HALTE
    zeggen de overweg of een trein daar stopt.


    Sneltrein 1502 rijdt over spoor 1 door naar Westbroek. Stoptrein 4404 stopt op spoor 1, vertrekt om
    9.07 uur en stopt ook op de halte.
  en: >-
    West of the station lies halte Akkerweg, just short of overweg 11.4. The buttons STOP and DOOR HALTE tell
    the overweg whether a train calls there.


    Express 1502 runs through spoor 1 to Westbroek. Stopping train 4404 calls at spoor 1, leaves at 9.07, and
    calls at the halt too.
timetable:
  start: "9:00"
  trains:
    - {number: 1502, from: A16, at: "9:00:10", to: A4, length: 160 m}
    - {number: 4404, from: A16, at: "9:03", platform: 1, depart: "9:07", to: A4, every station: yes}
goals:
  - text: {nl: Trein 1502 rijdt door naar Westbroek., en: Train 1502 runs through to Westbroek.}
    reach: {trein 1502: in 206T}
    hint: Stel in van sein 16 naar sein 4. Druk daarna beginknop 4, DOOR HALTE en eindknop A4.
  - text: {nl: Trein 4404 komt aan op spoor 1., en: Train 4404 arrives at spoor 1.}
    reach: {trein 4404: at platform 1}
    hint: Stel in van sein 16 naar sein 4.
  - text: {nl: De Akkerweg is open terwijl trein 4404 op de halte staat., en: The Akkerweg is open while train 4404 stands at the halt.}
    reach: {trein 4404: at platform halte, overweg 11.4: open}
    weight: 2
    hint: Druk beginknop 4, STOP HALTE en eindknop A4.
steps:
  - press: beginknop 16
  - press: eindknop 4
  - press: beginknop 4
  - press: knop DOOR halte
    say: Het gaat hier niet om het station, maar om de halte. Daar stopt de sneltrein niet.
  - press: eindknop A4
  - {within: 5 min, expect: {trein 1502: in A4T, sectie S1T: clear}}
  - press: beginknop 16
  - press: eindknop 4
  - {within: 6 min, expect: {trein 4404: at platform 1}}
  - press: beginknop 4
  - press: knop STOP halte
    say: Deze trein stopt op de halte. Uw eigen sein komt meteen; het P-sein bij de halte gaat voor hem op stop.
  - press: eindknop A4
  - within: 6 min
    expect: {trein 4404: at platform halte, overweg 11.4: open}
    say: Zolang de reizigers instappen, blijft de weg open.
  - {within: 4 min, expect: {trein 4404: in 206T}}
