format: 1
title: A section that shows occupied is inspected, and then run over on sight
layout: waalwijk
rules: [III-8]
steps:
  - fault: {sectie A14T: shows occupied}
  - {within: 2 s, expect: {bezetspoorlampje A14T: white, sectie A14T: clear}}
  - call: {functionaris: sectie onderzoeken}
    sectie: A14T
  - call: {csp: storing sectie}
    sectie: A14T
    toont: ten onrechte bezet
  - {within: 10 min, expect: {functionaris: calling}}
  - answer: functionaris
  - {within: 1 min, expect: {functionaris: said sectie vrij}}
  - {add train: 4401, from: A4}
  - set: {beginknop 4: down}
  - press: eindknop 14
  - {within: 5 s, expect: {sein 4: yellow flashing}}
  - {within: 4 min, expect: {trein 4401: at sein 14}}
  - set: {beginknop 4: middle}
  - press: beginknop 14
  - press: eindknop A16
  - {within: 16 min, expect: {csp: calling}}
  - answer: csp
  - {within: 1 min, expect: {csp: said storing verholpen}}
  - expect: {bezetspoorlampje A14T: dark}
