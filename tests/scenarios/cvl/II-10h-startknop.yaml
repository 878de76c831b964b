format: 1
title: Keys wait for the startknop where the station has one, and routes never do
layout: veenlijn
rules: [II-10, II-20]
steps:
  - set: {wisselsleutel Kvd 1: up}
  - during: 30 s
    expect:
      wissel Kvd 1: normal
      wisselstandwijzer Kvd 1: reverse
      vergrendelingslampje Kvd 1: red
      wisselcontrolelampje Kvd 1: white flashing
  - press: startknop Kvd
  - {within: 12 s, expect: {wissel Kvd 1: reverse, wisselcontrolelampje Kvd 1: dark}}
  - set: {wisselsleutel Ezd 1: up}
  - {within: 12 s, expect: {wissel Ezd 1: reverse, wisselcontrolelampje Ezd 1: dark}}
  - press: beginknop Kvd 12
  - press: eindknop Kvd 4
  - {within: 12 s, expect: {seinlampje Kvd 12: yellow}}
