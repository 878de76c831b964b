format: 1
title: Over verkeerd spoor
layout: heidehoek
rules: [II-22]
briefing: >-
  Het rechterspoor naar Dennendal is buiten dienst. Op die lijn is elk spoor maar in één richting beveiligd.


  Trein 3302 stopt op spoor 2 en moet daarna over verkeerd spoor, A4, naar Dennendal. Daar staat trein 3303
  voor u klaar.
timetable:
  trains:
    - {number: 3302, from: A16, at: 14:00:10, platform: 2, depart: 14:04, to: A4}
    - {number: 3303, from: A4, at: 14:06, platform: 2, depart: 14:15, to: A18}
events:
  - do: {close track: sectie A2T}
goals:
  - text: Trein 3302 komt aan op spoor 2.
    reach: {trein 3302: at platform 2}
    hint: Stel de rijweg in van sein 16 naar sein 8.
  - text: Met Dennendal is het verkeerd spoor rijden afgesproken.
    done: {call: {post Dennendal: verkeerd spoor}}
    hint: Het toestel houdt een tegentrein niet tegen. Bel eerst de nevenpost.
  - text: De machinist heeft een lastgeving VS.
    done: {call: {machinist: lastgeving VS}}
    hint: Bel de machinist voordat hij vertrekt.
  - text: Trein 3302 rijdt naar Dennendal.
    reach: {trein 3302: in B4T}
    weight: 2
    required: yes
    hint: Naar verkeerd spoor kan alleen op zicht. Draai de stip omlaag en druk de rode eindknop.
steps:
  - press: beginknop 16
  - press: eindknop 8
  - {within: 15 min, expect: {alw: calling}}
  - answer: alw
  - {within: 1 min, expect: {telefoon: free}}
  - call: {post Dennendal: verkeerd spoor}
    trein: 3302
    spoor: A4
    say: Eerst de afspraak. Dennendal stuurt niets over dit spoor tot onze trein daar is.
  - {within: 1 min, expect: {telefoon: free}}
  - {within: 10 min, expect: {trein 3302: at platform 2}}
  - call: {machinist 3302: lastgeving VS}
    spoor: A4
    say: Aan het sein ziet de machinist niet dat hij op verkeerd spoor komt.
  - {within: 1 min, expect: {telefoon: free}}
  - set: {beginknop 8: down}
    say: Er zijn geen seinen voor deze richting, dus de rijweg kan alleen op zicht.
  - press: eindknop A4
  - {within: 10 min, expect: {trein 3302: in B4T}}
  - set: {beginknop 8: middle}
