format: 1
title: A wisselstandwijzer that sticks lies about its wissel
layout: waalwijk
steps:
  - fault: {wisselstandwijzer 3: stuck}
  - set: {wisselsleutel 3: up}
  - within: 5 s
    expect: {wissel 3: reverse, wisselcontrolelampje 3: dark, wisselstandwijzer 3: normal}
