format: 1
title: The person on site needs the time that the distance takes, and tells what he finds
layout: waalwijk
rules: [III-8]
steps:
  - occupy: sectie 3T
  - call: {functionaris: sectie onderzoeken}
    sectie: 3T
  - {within: 10 min, expect: {functionaris: calling}}
  - answer: functionaris
  - {within: 1 min, expect: {functionaris: said sectie bezet}}
  - call: {functionaris: sectie onderzoeken}
    sectie: B4T
  - {within: 20 s, expect: {functionaris: walking}}
  - call: {functionaris: positie}
  - {within: 20 s, expect: {functionaris: said bezig onderweg naar}}
  # Over 600 m at 5 km/h
  - {during: 7 min, expect: {functionaris: walking}}
  - {within: 3 min, expect: {functionaris: at sectie B4T}}
  - {within: 10 min, expect: {functionaris: calling}}
  - answer: functionaris
  - {within: 1 min, expect: {functionaris: said sectie vrij}}
  - staff: {functionaris: absent}
  - call: {functionaris: wissel onderzoeken}
    wissel: 3
  - {within: 30 s, expect: {functionaris: said kan niet}}
