format: 1
title: A route of another group does not stand in for the startknop
layout: veenlijn
steps:
  - set: {wisselsleutel Kvd 3: up}
  - press: beginknop Kvd 2
  - press: eindknop Kvd 8
  - wait: 5 min
  - expect: {wissel Kvd 3: normal}
