format: 1
title: An intermittent fault comes and goes until it is mended
layout: waalwijk
rules: [III-13]
steps:
  - fault: {kabel: earth fault}
    intermittent: 10 s
  - within: 16 s
    expect: {lampje aarde: dark}
  - within: 16 s
    expect: {lampje aarde: white}
  - within: 16 s
    expect: {lampje aarde: dark}
  - within: 16 s
    expect: {lampje aarde: white}
  - repair: kabel
  - during: 2 min
    expect: {lampje aarde: dark}
