format: 1
title: De rijrichting keert niet
layout: heidehoek
rules: [II-22, II-30]
briefing: >-
  Meettrein 28001 moet volgens plan over het linkerspoor, A16, naar Zandvliet. Daarna komt over datzelfde
  spoor trein 3302, voor spoor 1.


  Zorg dat 3302 binnenkomt, ook als er iets misgaat, en laat de rijrichting in de normale stand achter.
timetable:
  trains:
    - {number: 28001, from: A4, at: 14:00:20, to: A16, length: 55 m}
    - {number: 3302, from: A16, at: 14:05, platform: 1}
events:
  - do: {timing: {technician: 5 min, repair: 2 min}}
  - do: {fault: {sectie C16T: stays occupied}}
goals:
  - text: Trein 28001 rijdt over het linkerspoor.
    reach: {trein 28001: in C16T}
    hint: Wissel de rijrichting en stel de rijweg in naar A16.
  - text: De rijrichting voor links rijden is uitgeschakeld.
    name: uit
    reach: {lampje UIT A16: white}
    weight: 2
    hint: Blijft het rode licht branden terwijl de baan leeg is, dan is er de schakelaar UIT.
  - text: Trein 3302 komt aan op spoor 1.
    reach: {trein 3302: at platform 1}
    weight: 2
    hint: >-
      Het sein in Zandvliet komt niet uit de stand stop. Vraag de nevenpost de trein met een lastgeving te
      sturen.
  - text: De rijrichting is weer normaal.
    after: uit
    at the end: {rijrichting A16: in, schakelaar UIT A16: in}
    weight: 2
    hint: >-
      Na het herstel: eerst UIT terug, en als dat licht gedoofd is de rijrichtingsschakelaar.
steps:
  - set: {rijrichtingsschakelaar A16: links}
  - press: beginknop 4
  - press: eindknop 12
  - {within: 10 min, expect: {rijrichting A16: uit}}
  - press: beginknop 12
  - press: eindknop A16
  - {within: 10 min, expect: {trein 28001: gone}}
  - call: {post Zandvliet: rijrichting}
    spoor: A16
    say: >-
      De trein is in Zandvliet, maar een bezetspoorlampje en het rode licht blijven branden. Zo is de
      richting niet te keren.
  - {within: 1 min, expect: {telefoon: free}}
  - call: {csp: storing sectie}
    sectie: C16T
  - {within: 1 min, expect: {telefoon: free}}
  - set: {schakelaar UIT A16: uit}
    say: Hiervoor is de noodvoorziening. Na enige tijd wordt het knipperlicht vast wit.
  - within: 10 min
    expect: {lampje UIT A16: white}
    say: >-
      Links rijden is uitgeschakeld. De P-seinen voor rechts rijden kunnen weer uit de stand stop komen, de
      bediende seinen naar de baan niet.
  - call: {post Zandvliet: sturen met lastgeving}
    spoor: A16
  - {within: 1 min, expect: {telefoon: free}}
  - press: beginknop 16
  - press: eindknop 6
  - {within: 10 min, expect: {trein 3302: at platform 1}}
  - {within: 15 min, expect: {csp: calling}}
  - answer: csp
  - {within: 1 min, expect: {telefoon: free}}
  - {within: 10 min, expect: {bezetspoorlampje C16T: dark}}
  - set: {schakelaar UIT A16: in}
    say: De storing is verholpen en het spoor is onbezet. Eerst komt links rijden terug.
  - {within: 10 min, expect: {lampje UIT A16: dark, rijrichting A16: uit}}
  - set: {rijrichtingsschakelaar A16: rechts}
    say: Daarna wisselt u de richting op de gewone manier.
  - {within: 10 min, expect: {rijrichting A16: in}}
