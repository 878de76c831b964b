format: 1
title: Wisselrevisie met een schakelkastje
layout: waalwijk
rules: [IV-5, IV-6, IV-7]
briefing: >-
  Wissel 5 wordt vandaag gereviseerd en moet intussen bereden blijven. De alw sluit daarvoor een
  schakelkastje aan, met de standen links, 0 en rechts. Lees de TSO bij de telefoon, onder Papieren.


  De alw belt zo. Hij doet alleen wat u hem vraagt, dus de volgorde is aan u. Zodra het kastje in dienst is,
  biedt post west sneltrein 801 aan; laat die over spoor 1 doorrijden.
events:
  - do: {timing: {handwork: 10 s}}
  - do: {start revision: wissel 5, schakelkastje: links-rechts, work: 2 h}
  - when: {schakelkastje 5: rechts}
    after: 1 min
    do: {add train: 801, from: A4, to: A16, length: 270 m}
goals:
  - text: Wissel 5 is geklemd.
    reach: {klem 5A: on, klem 5B: on}
    hint: >-
      Eerst het werkcontract. Leg dan de sleutel in de stand die de TSO noemt, plaats het gevaarteken en
      vraag de alw te klemmen.
  - text: Het schakelkastje is in dienst.
    reach: {schakelkastje 5: rechts, revisie 5: 5028 signed}
    weight: 2
    hint: >-
      Na het ontkoppelen parafeert u model 5028. De letter bij de sleutel zegt of omgelegd links of rechts
      is; normaal is de andere kant.
  - text: De alw heeft gehoord dat het lampje is gedoofd.
    done: {call: {alw: lampje gedoofd}}
    while: {schakelkastje 5: rechts}
    hidden: yes
  - text: Trein 801 rijdt door naar het oosten.
    reach: {trein 801: in B16T}
    weight: 2
    hint: >-
      Meld de alw wat het wisselcontrolelampje doet. Daarna mag u weer rijwegen over het wissel instellen.
steps:
  - within: 5 min
    expect: {alw: calling}
    say: De alw overlegt eerst over het tijdstip. Er is geen trein in de buurt, dus het kan nu.
  - answer: alw
  - {within: 1 min, expect: {alw: said overleg ontkoppelen}}
  - call: {alw: werkcontract}
    wissel: 5
    say: Zonder werkcontract begint er geen werk.
  - {within: 1 min, expect: {telefoon: free}}
  - set: {wisselsleutel 5: down}
    say: De TSO schrijft de normale stand voor. De sleutel gaat in die stand en krijgt een gevaarteken.
  - mark: wisselsleutel 5
  - call: {alw: klemmen}
    wissel: 5
    say: >-
      Straks ziet het toestel de tongen niet meer. Alleen de klemmen houden ze dan op hun plaats, bij 5A en
      bij 5B.
  - {within: 5 min, expect: {alw: calling}}
  - answer: alw
  - {within: 1 min, expect: {alw: said geklemd}}
  - call: {alw: ontkoppelen}
    wissel: 5
    say: >-
      Het tijdstip van ontkoppelen gaat op het werkcontract. Vanaf nu mag er niets over het wissel, ook niet
      met een lastgeving.
  - {within: 5 min, expect: {alw: calling}}
  - answer: alw
  - {within: 1 min, expect: {alw: said ontkoppeld}}
  - call: {alw: model 5028}
    wissel: 5
    dienst: in dienst
    say: >-
      Het lampje knippert: het kastje is aangesloten en staat op 0. De alw heeft het gecontroleerd, en u
      parafeert beiden model 5028.
  - {within: 1 min, expect: {telefoon: free}}
  - call: {alw: schakelaar}
    wissel: 5
    schakelaar: rechts
    say: >-
      Bij sleutel 5 staat een L: omgelegd is linksleidend. Normaal is dus rechts. De schakelaar vertelt het
      toestel voortaan hoe het wissel ligt.
  - {within: 1 min, expect: {telefoon: free}}
  - {within: 30 s, expect: {wisselcontrolelampje 5: dark}}
  - call: {alw: lampje gedoofd}
    wissel: 5
    say: >-
      Het lampje dooft alleen als schakelaar en sleutel overeenstemmen. Kijk zelf, en meld het. Daarmee is
      het wissel weer berijdbaar.
  - {within: 1 min, expect: {telefoon: free}}
  - {within: 5 min, expect: {post west: calling}}
  - answer: post west
  - {within: 1 min, expect: {post west: said trein aanbieden}}
  - press: beginknop 4
    say: De trein rijdt op gewone seinen over het geklemde wissel.
  - press: eindknop 14
  - {within: 20 s, expect: {seinlampje 4: yellow}}
  - press: beginknop 14
  - press: eindknop A16
  - {within: 20 s, expect: {seinlampje 14: yellow}}
  - {within: 8 min, expect: {trein 801: in B16T}}
