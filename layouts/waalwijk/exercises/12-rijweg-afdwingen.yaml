format: 1
title: Een andere weg met de wisselsleutel
layout: waalwijk
rules: [II-10, II-20, II-25]
briefing: >-
  De alw neemt sectie 3T, het stuk spoor met wissel 3, buiten dienst; dat wissel mag zolang niet omlopen.
  Het toestel weet daar niets van en stelt er gewoon rijwegen overheen in.


  Stoptrein 4402 stopt op spoor 2 en moet om 8.04 uur over het rechterspoor naar het westen. Vind een weg om
  het werk heen. Na het vertrek moeten de wissels buiten het werk weer vrij zijn.
timetable:
  trains:
    - {number: 4402, from: A18, at: 8:01, platform: 2, depart: 8:04, to: A2}
events:
  - do: {close track: sectie 3T}
goals:
  - text: Trein 4402 komt aan op spoor 2.
    reach: {trein 4402: at platform 2}
    hint: Zorg eerst dat wissel 3 niet kan omlopen. De aankomst raakt het werk niet.
  - text: Trein 4402 vertrekt over het rechterspoor naar het westen.
    name: weg
    reach: {trein 4402: in A2T}
    weight: 2
    hint: >-
      Van sein 10 naar eindknop A2 bestaan twee wegen. Het toestel neemt de tweede alleen als u een wissel
      vooraf met de sleutel omlegt.
  - text: Er rijdt niets over sectie 3T.
    never: {trein 4402: in 3T}
    weight: 2
    required: yes
  - text: De wissels buiten het werk zijn weer vrij.
    after: weg
    at the end: {wisselsleutel 1: middle, wisselsleutel 5: middle}
    hint: Een omgelegde sleutel houdt het wissel vast, ook voor de volgende trein.
steps:
  - {within: 5 min, expect: {alw: calling}}
  - answer: alw
  - {within: 1 min, expect: {alw: said spoor buiten dienst}}
  - set: {wisselsleutel 3: down}
    say: >-
      Wissel 3 mag niet omlopen: de sleutel in de stand waarin het ligt, en een gevaarteken erop.
  - mark: wisselsleutel 3
  - press: beginknop 18
  - press: eindknop 10
  - {within: 20 s, expect: {seinlampje 18: yellow}}
  - set: {wisselsleutel 5: up}
    say: >-
      Vanaf sein 10 kiest het toestel de rechte weg, dwars door het werk. Een andere weg afdwingen is een
      van de weinige redenen om een wisselsleutel te gebruiken. Kijk eerst of de vergrendelingslampjes van
      het wissel gedoofd zijn.
  - {within: 30 s, expect: {wissel 5B: reverse, wisselcontrolelampje 5: dark}}
  - press: beginknop 10
    say: >-
      Met wissel 5 omgelegd blijft er één weg over: naar het zuidelijke spoor en over wissel 1 weer terug.
      Wissel 1 loopt vanzelf mee.
  - press: eindknop A2
  - {within: 20 s, expect: {seinlampje 10: yellow}}
  - within: 8 min
    expect: {trein 4402: in A2T, sectie 1AT: clear}
    say: Volg de wisselstandwijzers van begin tot eind, zodat u zeker weet dat dit de weg is die u bedoelde.
  - set: {wisselsleutel 5: middle}
    say: >-
      De sleutel terug in het midden: het wissel doet weer mee met de rijweginstelling.
