format: 1
title: Ontklemmen voor het werk
layout: waalwijk
rules: [IV-7, IV-9]
briefing: >-
  Wissel 3 gaat in revisie. Dit schakelkastje heeft de standen normaal, 0 en omgelegd. Stel het in dienst
  zoals de TSO voorschrijft.


  Tijdens het werk moet de alw de tongen een keer losmaken; hij belt daarover. Daarna biedt post oost
  sneltrein 802 aan, die over spoor 2 en wissel 3 naar het westen rijdt.
events:
  - do: {timing: {handwork: 10 s}}
  - do: {start revision: wissel 3, schakelkastje: normaal-omgelegd, unclamp: yes, work: 9 min}
  - when: {revisie 3: unclamped}
    after: 3 min
    do: {add train: 802, from: A18, to: A2, length: 270 m}
goals:
  - text: Het schakelkastje is in dienst.
    reach: {schakelkastje 3: normaal, revisie 3: 5028 signed}
    hint: Werkcontract, sleutel en gevaarteken, klemmen, ontkoppelen, model 5028, en dan de schakelaar.
  - text: De alw kan het wissel ontklemmen.
    name: los
    reach: {revisie 3: unclamped, schakelkastje 3: 0}
    weight: 2
    hint: >-
      Wacht tot hij belt. Het toestel mag het wissel niet voor berijdbaar houden als de tongen los zijn:
      welke stand van de schakelaar zorgt daarvoor?
  - text: Het wissel is weer berijdbaar.
    name: vast
    after: los
    reach: {klem 3: on, schakelkastje 3: normaal}
    weight: 2
    hint: De schakelaar mag pas terug als de alw meldt dat het wissel weer geklemd is.
  - text: De sleutel blijft liggen zolang het wissel los is.
    after: los
    until: vast
    never done: [{set: {wisselsleutel 3: middle}}, {set: {wisselsleutel 3: up}}]
    weight: 2
    hidden: yes
  - text: Trein 802 rijdt door naar het westen.
    reach: {trein 802: in A2T}
    weight: 2
    hint: Is het wisselcontrolelampje gedoofd, dan mag u de rijwegen instellen.
steps:
  - within: 5 min
    expect: {alw: calling}
    say: >-
      Het begin kent u: werkcontract, sleutel en gevaarteken, klemmen, ontkoppelen, model 5028, schakelaar,
      lampje.
  - answer: alw
  - {within: 1 min, expect: {alw: said overleg ontkoppelen}}
  - call: {alw: werkcontract}
    wissel: 3
  - {within: 1 min, expect: {telefoon: free}}
  - set: {wisselsleutel 3: down}
  - mark: wisselsleutel 3
  - call: {alw: klemmen}
    wissel: 3
  - {within: 5 min, expect: {alw: calling}}
  - answer: alw
  - {within: 1 min, expect: {alw: said geklemd}}
  - call: {alw: ontkoppelen}
    wissel: 3
  - {within: 5 min, expect: {alw: calling}}
  - answer: alw
  - {within: 1 min, expect: {alw: said ontkoppeld}}
  - call: {alw: model 5028}
    wissel: 3
    dienst: in dienst
  - {within: 1 min, expect: {telefoon: free}}
  - call: {alw: schakelaar}
    wissel: 3
    schakelaar: normaal
  - {within: 1 min, expect: {telefoon: free}}
  - {within: 30 s, expect: {wisselcontrolelampje 3: dark}}
  - call: {alw: lampje gedoofd}
    wissel: 3
  - {within: 1 min, expect: {telefoon: free}}
  - within: 5 min
    expect: {alw: calling}
    say: De alw is aan het werk. Hij belt als hij de klem eraf wil hebben.
  - answer: alw
  - {within: 1 min, expect: {alw: said overleg ontklemmen}}
  - call: {alw: schakelaar}
    wissel: 3
    schakelaar: 0
    say: >-
      Ga na dat er geen rijweg over het wissel ligt. De nulstand is zijn toestemming: vanaf nu rijdt er
      niets overheen. De sleutel raakt u niet aan, want het wissel komt in dezelfde stand terug.
  - {within: 1 min, expect: {telefoon: free}}
  - within: 5 min
    expect: {alw: calling}
    say: >-
      Het lampje knippert, en geen sein over dit wissel kan uit de stand stop komen. Wacht op zijn melding.
  - answer: alw
  - {within: 1 min, expect: {alw: said geklemd}}
  - call: {alw: schakelaar}
    wissel: 3
    schakelaar: normaal
    say: >-
      Hij heeft het wissel in de oorspronkelijke stand geklemd. Nu mag de schakelaar dat weer aan het
      toestel vertellen.
  - {within: 1 min, expect: {telefoon: free}}
  - {within: 30 s, expect: {wisselcontrolelampje 3: dark}}
  - call: {alw: lampje gedoofd}
    wissel: 3
  - {within: 1 min, expect: {telefoon: free}}
  - {within: 5 min, expect: {post oost: calling}}
  - answer: post oost
  - {within: 1 min, expect: {post oost: said trein aanbieden}}
  - press: beginknop 18
  - press: eindknop 10
  - {within: 20 s, expect: {seinlampje 18: yellow}}
  - press: beginknop 10
  - press: eindknop A2
  - {within: 20 s, expect: {seinlampje 10: yellow}}
  - {within: 8 min, expect: {trein 802: in A2T}}
