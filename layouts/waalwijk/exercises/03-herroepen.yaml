format: 1
title: Een rijweg herroepen
layout: waalwijk
rules: [II-13]
briefing: >-
  U neemt de dienst over. Uw collega heeft voor trein 4401 de rijwegen over spoor 2 al ingesteld, van sein 4
  tot op de vrije baan. Dat was een vergissing: de reizigers staan op spoor 1.


  De trein is er pas over een paar minuten. Laat hem op spoor 1 stoppen en om 8.06 uur naar het oosten
  vertrekken. Let erop wanneer de wissels vrijkomen.
timetable:
  trains:
    - {number: 4401, from: A4, at: 8:03, platform: 1, depart: 8:06, to: A16}
events:
  - do:
      - press: beginknop 4
      - press: eindknop 12
      - press: beginknop 12
      - press: eindknop A16
goals:
  - text: Beide rijwegen over spoor 2 zijn herroepen.
    at the end: {seinlampje 12: dark, wissel 5A: normal}
    hidden: yes
  - text: Trein 4401 komt aan op spoor 1.
    reach: {trein 4401: at platform 1}
    weight: 2
    hint: >-
      Een gedrukte beginknop herroept u door hem uit te trekken (rechtermuisknop). Doe dat bij beide seinen,
      voordat de trein nadert.
  - text: Trein 4401 vertrekt naar het oosten.
    reach: {trein 4401: in B16T}
    weight: 2
    hint: >-
      Na het herroepen van sein 12 blijven de wissels 9 en 11 nog twee minuten vast. Wacht tot de
      vergrendelingslampjes doven.
steps:
  - wait: 12 s
    say: >-
      Kijk bij het overnemen van de dienst eerst wat er is ingesteld: geel in de beginknoppen 4 en 12, en
      een rij vergrendelingslampjes.
  - pull: beginknop 4
    say: >-
      Uittrekken brengt het sein direct op stop. Vóór sein 4 is de naderingsafstand onbezet. Geen machinist
      kan het sein hebben gezien, dus de wissels komen meteen vrij.
  - pull: beginknop 12
    say: >-
      Sein 12 heeft geen naderingsafstand. Het toestel weet niet of er iets aankomt dat niet meer kan
      stoppen, en houdt de wissels twee minuten vast. Herroep daarom zo vroeg mogelijk.
  - press: beginknop 4
    say: Aan de westkant kan de goede rijweg er al in.
  - press: eindknop 14
  - {within: 20 s, expect: {seinlampje 4: yellow}}
  - within: 8 min
    expect: {vergrendelingslampje 11B: dark}
    say: >-
      Aan de oostkant helpt alleen wachten. Dit is geen storing: de tijd loopt.
  - press: beginknop 14
    say: De vergrendelingslampjes zijn gedoofd. Nu kan wissel 11 terug.
  - press: eindknop A16
  - {within: 20 s, expect: {seinlampje 14: yellow}}
  - {within: 8 min, expect: {trein 4401: in B16T}}
