format: 1
title: Een wissel in revisie omleggen
layout: waalwijk
rules: [IV-7, IV-8]
briefing: >-
  Wissel 5 gaat in revisie, met een schakelkastje met de standen links, 0 en rechts. Stel het kastje in
  dienst zoals de TSO voorschrijft.


  Enkele minuten daarna komt stoptrein 6601 uit het westen, die op spoor 2 eindigt. Daarvoor moet het
  geklemde wissel om. Als de trein binnen is, moet het weer liggen zoals de TSO zegt.
events:
  - do: {timing: {handwork: 10 s}}
  - do: {start revision: wissel 5, schakelkastje: links-rechts, work: 2 h}
  - when: {revisie 5: 5028 signed}
    after: 2 min
    do: {add train: 6601, from: A4, platform: 2, stop: 30 min, to: A2, length: 55 m}
goals:
  - text: Het schakelkastje is in dienst.
    reach: {schakelkastje 5: rechts, revisie 5: 5028 signed}
    hint: Werkcontract, sleutel en gevaarteken, klemmen, ontkoppelen, model 5028, en dan de schakelaar.
  - text: Wissel 5 is omgelegd en weer geklemd.
    reach: {wissel 5A: reverse, klem 5A: on, klem 5B: on, schakelkastje 5: links}
    weight: 2
    hint: >-
      De motor doet niets meer. Overleg met de alw, leg zelf de sleutel om en vraag hem dan het wissel om te
      leggen.
  - text: Trein 6601 komt aan op spoor 2.
    name: binnen
    reach: {trein 6601: at platform 2}
    weight: 2
    hint: Meld de alw eerst dat het lampje is gedoofd.
  - text: Wissel 5 ligt weer in de stand van de TSO.
    after: binnen
    at the end: {wissel 5A: normal, klem 5A: on, schakelkastje 5: rechts, wisselsleutel 5: down}
    weight: 2
    hint: Terugleggen gaat precies als omleggen, te beginnen met het overleg.
steps:
  - within: 5 min
    expect: {alw: calling}
    say: >-
      Het begin kent u: werkcontract, sleutel en gevaarteken, klemmen, ontkoppelen, model 5028, schakelaar,
      lampje.
  - answer: alw
  - {within: 1 min, expect: {alw: said overleg ontkoppelen}}
  - call: {alw: werkcontract}
    wissel: 5
  - {within: 1 min, expect: {telefoon: free}}
  - set: {wisselsleutel 5: down}
  - mark: wisselsleutel 5
  - call: {alw: klemmen}
    wissel: 5
  - {within: 5 min, expect: {alw: calling}}
  - answer: alw
  - {within: 1 min, expect: {alw: said geklemd}}
  - call: {alw: ontkoppelen}
    wissel: 5
  - {within: 5 min, expect: {alw: calling}}
  - answer: alw
  - {within: 1 min, expect: {alw: said ontkoppeld}}
  - call: {alw: model 5028}
    wissel: 5
    dienst: in dienst
  - {within: 1 min, expect: {telefoon: free}}
  - call: {alw: schakelaar}
    wissel: 5
    schakelaar: rechts
  - {within: 1 min, expect: {telefoon: free}}
  - {within: 30 s, expect: {wisselcontrolelampje 5: dark}}
  - call: {alw: lampje gedoofd}
    wissel: 5
  - {within: 1 min, expect: {telefoon: free}}
  - call: {alw: overleg}
    wissel: 5
    over: omleggen
    say: >-
      Omleggen is nu handwerk en kost tijd. Begin ruim voor de trein, en begin met overleg: de alw kan met
      zijn handen in het wissel zitten.
  - {within: 1 min, expect: {telefoon: free}}
  - unmark: wisselsleutel 5
    say: >-
      U legt de sleutel om en plaatst het gevaarteken terug. Buiten beweegt er niets. Het lampje knippert,
      omdat sleutel en schakelaar nu verschillen.
  - set: {wisselsleutel 5: up}
  - mark: wisselsleutel 5
  - call: {alw: omleggen}
    wissel: 5
    stand: omgelegd
    say: >-
      De schakelaar gaat eerst op 0. Zo kan er geen sein uit de stand stop komen terwijl de tongen los zijn.
  - within: 5 min
    expect: {alw: calling}
    say: >-
      Luister of hij drie dingen noemt: de stand van het wissel, dat het geklemd is, en de stand van de
      schakelaar.
  - answer: alw
  - {within: 1 min, expect: {alw: said schakelaar links}}
  - {within: 30 s, expect: {wisselcontrolelampje 5: dark}}
  - call: {alw: lampje gedoofd}
    wissel: 5
  - {within: 1 min, expect: {telefoon: free}}
  - {within: 5 min, expect: {post west: calling}}
  - answer: post west
  - {within: 1 min, expect: {post west: said trein aanbieden}}
  - press: beginknop 4
  - press: eindknop 12
  - {within: 20 s, expect: {seinlampje 4: yellow}}
  - {within: 8 min, expect: {trein 6601: at platform 2}}
  - call: {alw: overleg}
    wissel: 5
    over: omleggen
    say: >-
      De omgelegde stand is niet meer nodig. Het wissel gaat terug naar de stand van de TSO, met dezelfde
      stappen.
  - {within: 1 min, expect: {telefoon: free}}
  - unmark: wisselsleutel 5
  - set: {wisselsleutel 5: down}
  - mark: wisselsleutel 5
  - call: {alw: omleggen}
    wissel: 5
    stand: normaal
  - {within: 5 min, expect: {alw: calling}}
  - answer: alw
  - {within: 1 min, expect: {alw: said schakelaar rechts}}
  - {within: 30 s, expect: {wisselcontrolelampje 5: dark}}
  - call: {alw: lampje gedoofd}
    wissel: 5
  - {within: 1 min, expect: {telefoon: free}}
