format: 1
title: Kruisen op enkelspoor
layout: veenlijn
rules: [II-5, II-10, II-22]
briefing: >-
  Goederentrein 52001 uit Westerveen en sneltrein 1702 uit Grensoord kruisen in Kraaiveld: 52001 over spoor 2,
  1702 over spoor 1. Op de andere stations nemen beide spoor 1.


  Het is een heldere nacht. Zet daarom op alle vier de stations de seinverlichting laag. Let op: in Kraaiveld
  gaat het commando van een sleutel of schakelaar pas uit met de startknop.
timetable:
  start: "23:00"
  trains:
    - {number: 52001, from: Mrb A2, at: "23:00:30", to: Ozd A12, length: 300 m, speed: 80 km/h}
    - {number: 1702, from: Ozd A12, at: "23:04", to: Mrb A2, length: 160 m}
events:
  - do: {visibility: night}
goals:
  - text: De seinen branden overal op verminderde sterkte.
    reach:
      seinverlichting Mrb: laag
      seinverlichting Ezd: laag
      seinverlichting Kvd: laag
      seinverlichting Ozd: laag
    hint: Druk in Kraaiveld na het omleggen van de schakelaar de startknop.
  - text: Trein 52001 is in Kraaiveld op spoor 2 binnen.
    reach: {trein 52001: in Kvd S2T}
    hint: Stel de rijwegen door Marrenburg en Elzendaal in, en daarna die van Kraaiveld sein 2 naar sein 10.
  - text: Trein 1702 is Kraaiveld voorbij.
    reach: {trein 1702: in Ezd A12T}
    weight: 2
    hint: Zolang het rode rijrichtingslampje brandt, is het enkelspoor van de andere trein.
  - text: Trein 52001 is Kraaiveld voorbij.
    reach: {trein 52001: in Ozd A2T}
    weight: 2
    hint: Hij kan verder zodra 1702 helemaal binnen is.
steps:
  - set: {schakelaar Mrb seinverlichting: laag}
  - set: {schakelaar Ezd seinverlichting: laag}
  - set: {schakelaar Ozd seinverlichting: laag}
  - set: {schakelaar Kvd seinverlichting: laag}
  - press: startknop Kvd
    say: Kraaiveld heeft een startknop. Zonder die knop blijven de seinen daar op volle sterkte branden.
  - press: beginknop Mrb 2
  - press: eindknop Mrb 8
  - press: beginknop Mrb 8
  - press: eindknop Ezd 2
  - press: beginknop Ezd 2
  - press: eindknop Ezd 8
  - press: beginknop Ezd 8
  - press: eindknop Kvd 2
    say: In Kraaiveld gaat het rijrichtingslampje naar Elzendaal branden. Daarheen kan nu niets worden ingesteld.
  - press: beginknop Kvd 2
  - press: eindknop Kvd 10
    say: Een rijweg heeft de startknop niet nodig.
  - press: beginknop Ozd 12
  - press: eindknop Ozd 4
  - press: beginknop Ozd 4
  - press: eindknop Kvd 12
  - press: beginknop Kvd 12
  - press: eindknop Kvd 4
  - within: 15 min
    expect:
      bezetspoorlampje Kvd S1T: white
      bezetspoorlampje Kvd S2T: white
      vergrendelingslampje Kvd 1: dark
      vergrendelingslampje Kvd 3: dark
      rijrichtingslampje Kvd 2: dark
      rijrichtingslampje Kvd 12: dark
    say: Wacht tot beide treinen binnen zijn en de rijrichtingslampjes doven.
  - press: beginknop Kvd 4
  - press: eindknop Ezd 12
  - press: beginknop Kvd 10
  - press: eindknop Ozd 2
  - {within: 6 min, expect: {trein 1702: in Ezd A12T, trein 52001: in Ozd A2T}}
