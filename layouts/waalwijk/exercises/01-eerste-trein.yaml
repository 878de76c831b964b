format: 1
title: De eerste trein
layout: waalwijk
rules: [II-7, II-12]
briefing: >-
  U bent treindienstleider in Waalwijk. Het toestel is in rust: alle seinen tonen stop. Links op het tableau
  is west, rechts is oost, en de treinen rijden rechts.


  Stoptrein 4401 komt zo uit het westen. Neem hem binnen op spoor 1 en laat hem om 8.03 uur naar het oosten
  vertrekken. Wijs een knop of lampje aan om te lezen waar het voor dient.
timetable:
  trains:
    - {number: 4401, from: A4, at: 8:00:30, platform: 1, depart: 8:03, to: A16}
goals:
  - text: Trein 4401 komt aan op spoor 1.
    reach: {trein 4401: at platform 1}
    hint: >-
      Een rijweg loopt van sein tot sein. Druk de beginknop van het sein waar de trein op af rijdt, en
      daarna de eindknop aan het eind van spoor 1.
  - text: Trein 4401 vertrekt over het rechterspoor naar het oosten.
    reach: {trein 4401: in B16T}
    hint: >-
      Het vertrek is een nieuwe rijweg, van het sein aan het eind van spoor 1 naar de zwarte eindknop op de
      vrije baan.
steps:
  - within: 8 min
    expect: {aankondigingslampje 4: yellow}
    say: We wachten tot de trein zich aankondigt, links onder op het tableau.
  - press: aankondigingsknop 4
    say: >-
      Geel licht en de zoemer: er nadert een trein. Met de aankondigingsknop zet u alleen de zoemer af. Het
      licht blijft branden zolang het sein stop toont.
  - press: beginknop 4
    say: >-
      Eerst de beginknop. Rood licht in de knop wil zeggen dat het sein bediend is; buiten toont het nog
      stop.
  - press: eindknop 14
    say: >-
      Dan de eindknop, nooit beide tegelijk. Het toestel zoekt zelf de wissels uit en legt ze vast: de rode
      vergrendelingslampjes gaan branden.
  - {within: 30 s, expect: {seinlampje 4: yellow}}
  - within: 8 min
    expect: {trein 4401: at platform 1}
    say: >-
      Geel in de beginknop: het sein is uit de stand stop. Volg nu de witte bezetspoorlampjes. De eerste as
      brengt het sein terug op stop, en achter de laatste as komen de wissels een voor een vrij.
  - press: beginknop 14
    say: >-
      De trein staat langs het perron. Stel het vertrek op tijd in, zodat de machinist niet op u hoeft te
      wachten.
  - press: eindknop A16
  - {within: 20 s, expect: {seinlampje 14: yellow}}
  - within: 8 min
    expect: {trein 4401: in B16T}
    say: >-
      Herroepen of terugleggen hoeft niet. De trein rijdt de rijweg zelf af en laat het toestel in rust
      achter.
