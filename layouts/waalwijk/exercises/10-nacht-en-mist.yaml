format: 1
title: Nacht, vorst en mist
layout: waalwijk
rules: [II-5, II-6]
briefing: >-
  U komt op voor de vroege dienst. Het is nog donker, de lucht is helder en het vriest; er is sneeuw
  voorspeld. Loop de schakelaars op het toestel na.


  Trein 4401 stopt op spoor 1 en vertrekt om 5.06 uur naar het oosten. Houd het weer in de gaten: een
  verandering staat bij de gebeurtenissen en in het logboek.
timetable:
  start: 5:00
  trains:
    - {number: 4401, from: A4, at: 5:02, platform: 1, depart: 5:06, to: A16}
events:
  - do: {visibility: night}
  - when: {trein 4401: at platform 1}
    do: {visibility: fog}
goals:
  - text: De lichtsterkte van de seinen past bij een heldere nacht.
    reach: {zicht: night, schakelaar seinverlichting: laag}
    hint: In het donker verblindt een sein op volle sterkte. Zoek de schakelaar Seinverlichting.
  - text: De wissels kunnen niet vastvriezen.
    at the end: {schakelaar wisselverwarming: aan}
    hint: De wisselverwarming heeft een eigen schakelaar, met een wit lampje.
  - text: Trein 4401 komt aan op spoor 1.
    reach: {trein 4401: at platform 1}
    hint: Een gewone rijweg van sein 4 naar sein 14.
  - text: In de mist branden de seinen op volle sterkte.
    only if: {zicht: fog}
    at the end: {schakelaar seinverlichting: hoog}
    weight: 2
  - text: Trein 4401 vertrekt naar het oosten.
    reach: {trein 4401: in B16T}
    hint: Is het zicht nog hetzelfde als toen u opkwam?
steps:
  - wait: 3 s
  - set: {schakelaar seinverlichting: laag}
    say: In een heldere nacht gaan de seinen op laag. Op volle sterkte verblinden ze de machinist.
  - set: {schakelaar wisselverwarming: aan}
    say: >-
      De verwarming moet aan vóór de sneeuw tussen de tongen ligt. Na tien uur slaat ze vanzelf af; dan
      knippert het lampje en luidt de schel.
  - press: beginknop 4
  - press: eindknop 14
  - {within: 20 s, expect: {seinlampje 4: yellow}}
  - {within: 8 min, expect: {zicht: fog}}
  - set: {schakelaar seinverlichting: hoog}
    say: >-
      Er komt mist op. Nu telt alleen dat de machinist het sein op tijd ziet: volle sterkte, ook al is het
      nacht.
  - press: beginknop 14
  - press: eindknop A16
  - {within: 20 s, expect: {seinlampje 14: yellow}}
  - {within: 8 min, expect: {trein 4401: in B16T}}
