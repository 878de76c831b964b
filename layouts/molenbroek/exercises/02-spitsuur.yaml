format: 1
title: Een uur Molenbroek
layout: molenbroek
rules: [II-12, II-19, II-21, II-22]
briefing: >-
  U hebt de ochtenddienst op het knooppunt: 22 treinen in een uur, zonder storingen. De treinlijst geeft van
  elke trein het spoor en de bestemming.


  De treinen uit Noorderveen keren op spoor 1, die uit Zuiderwaard op spoor 5. De lijnen daarheen zijn
  enkelspoor. Leg ontspoortong 47 achter elke beweging terug in de normale stand. Bedien de uitrijseinen
  naar het westen pas bij vertrek, want zij sluiten de overweg in de Molenstraat.
timetable: layout
time limit: 65 min
goals:
  - text: De stoptreinen op de hoofdlijn zijn vertrokken.
    reach: {trein 4421: gone, trein 4422: gone, trein 4441: gone, trein 4442: gone}
    hint: Zij stoppen op spoor 4 en spoor 3. Koppel naar het oosten door, maar niet naar de overweg.
  - text: De intercity's zijn doorgereden.
    reach: {trein 821: gone, trein 822: gone, trein 841: gone, trein 842: gone}
    hint: Stel hun rijweg in zodra de stoptrein ervoor weg is.
  - text: De treinen naar Noorderveen zijn terug op hun lijn.
    reach: {trein 7621: gone, trein 7641: gone}
    hint: >-
      Vanaf spoor 1b: eerst sein 38, dan sein 18 naar A2.
  - text: De stoptreinen naar Zuiderwaard zijn vertrokken.
    reach: {trein 5522: gone, trein 5542: gone}
    hint: >-
      Vanaf spoor 5a: eerst sein 44, dan sein 58 naar A82.
  - text: De sneltreinen van en naar Zuiderwaard zijn vertrokken.
    reach: {trein 1921: gone, trein 1922: gone, trein 1941: gone, trein 1942: gone}
    hint: Zij kruisen de hoofdlijn gelijkvloers. Houd die kruising kort bezet.
  - text: Het materieel van en naar spoor 13 is weg.
    reach: {trein 80121: gone, trein 6341: gone}
    hint: Het gaat over spoor 2, en over ontspoortong 47.
  - text: De goederentreinen zijn doorgereden.
    reach: {trein 51021: gone, trein 47022: gone, trein 51042: gone, trein 47041: gone}
    hint: Laat ze over spoor 3 of 4 gaan, tussen de reizigerstreinen door.
steps:
  - press: beginknop 2
    say: Vier treinen komen bijna tegelijk, en hun wegen raken elkaar niet.
  - press: eindknop 50
  - press: beginknop 6
  - press: eindknop A78
  - press: beginknop 76
  - press: eindknop 22
  - press: beginknop 80
  - press: eindknop 26
  - {within: 10 min, expect: {trein 7621: at platform 1, trein 5522: at platform 5}}
  - press: beginknop 38
    say: Beide lokaaltreinen keren. Hun weg terug hindert niemand, dus die kan al klaarliggen.
  - press: eindknop 18
  - press: beginknop 18
  - press: eindknop A2
  - press: beginknop 44
  - press: eindknop 58
  - press: beginknop 58
  - press: eindknop A82
  - {within: 15 min, expect: {trein 4422: at sein 22}}
  - press: beginknop 22
    say: Nu pas het uitrijsein. Eerder had de Molenstraat voor niets dicht gelegen.
  - press: eindknop A4
  - {within: 15 min, expect: {trein 4421: gone}}
  - press: beginknop 6
    say: Achter elke stoptrein volgt een intercity.
  - press: eindknop A78
  - {within: 15 min, expect: {trein 4422: gone}}
  - press: beginknop 76
  - press: eindknop A4
  - press: beginknop 72
    say: Leeg materieel van spoor 13 naar spoor 2.
  - press: eindknop 20
  - {within: 15 min, expect: {trein 821: gone}}
  - press: beginknop 6
  - press: eindknop 56
  - {within: 10 min, expect: {trein 80121: at platform 2}}
  - set: {wisselsleutel 47: down}
    say: Het BVS wil de ontspoortong terug in de normale stand.
  - {within: 1 min, expect: {wissel 47: normal}}
  - set: {wisselsleutel 47: middle}
  - {within: 15 min, expect: {trein 822: gone}}
  - {within: 15 min, expect: {trein 5522: gone}}
  - press: beginknop 56
    say: De lijn naar Zuiderwaard is vrij. De twee sneltreinen kunnen tegelijk over de aansluiting.
  - press: eindknop A82
  - press: beginknop 80
  - press: eindknop 22
  - {within: 15 min, expect: {trein 80121: at sein 20}}
  - press: beginknop 20
  - press: eindknop A4
  - {within: 15 min, expect: {trein 1921: gone}}
  - press: beginknop 6
  - press: eindknop A78
  - {within: 15 min, expect: {trein 80121: gone}}
  - press: beginknop 22
  - press: eindknop A4
  - {within: 15 min, expect: {trein 1922: gone, trein 51021: gone}}
  - press: beginknop 82
    say: >-
      Deze goederentrein kruist het spoor naar Oosterzande. De stoptrein krijgt daarom alleen zijn
      binnenkomst.
  - press: eindknop A4
  - press: beginknop 2
  - press: eindknop 50
  - press: beginknop 6
  - press: eindknop 56
  - {within: 15 min, expect: {trein 47022: gone}}
  - press: beginknop 76
    say: Het tweede halfuur gaat als het eerste.
  - press: eindknop 22
  - press: beginknop 80
  - press: eindknop 26
  - press: beginknop 56
  - press: eindknop A78
  - {within: 10 min, expect: {trein 7641: at platform 1, trein 5542: at platform 5}}
  - press: beginknop 38
  - press: eindknop 18
  - press: beginknop 18
  - press: eindknop A2
  - press: beginknop 44
  - press: eindknop 58
  - press: beginknop 58
  - press: eindknop A82
  - {within: 15 min, expect: {trein 4442: at sein 22}}
  - press: beginknop 22
  - press: eindknop A4
  - {within: 15 min, expect: {trein 4441: gone}}
  - press: beginknop 6
  - press: eindknop A78
  - {within: 15 min, expect: {trein 4442: gone}}
  - press: beginknop 76
  - press: eindknop A4
  - {within: 15 min, expect: {trein 841: gone, trein 842: gone, trein 7641: gone}}
  - press: beginknop 6
    say: Naar spoor 2 kruist deze trein het spoor naar Westervoorde. Dat kan pas achter de intercity.
  - press: eindknop 52
  - {within: 10 min, expect: {trein 6341: at platform 2}}
  - press: beginknop 6
  - press: eindknop 56
  - press: beginknop 52
  - press: eindknop A72
  - {within: 15 min, expect: {trein 5542: gone}}
  - press: beginknop 56
  - press: eindknop A82
  - press: beginknop 80
  - press: eindknop 22
  - {within: 15 min, expect: {trein 1942: at sein 22}}
  - press: beginknop 22
  - press: eindknop A4
  - {within: 15 min, expect: {trein 1941: gone}}
  - set: {wisselsleutel 47: down}
  - {within: 1 min, expect: {wissel 47: normal}}
  - set: {wisselsleutel 47: middle}
  - press: beginknop 6
  - press: eindknop A82
  - {within: 15 min, expect: {trein 1942: gone}}
  - press: beginknop 76
  - press: eindknop A4
  - {within: 15 min, expect: {trein 6341: gone, trein 51042: gone, trein 47041: gone}}
