format: 1
title: Events fire at a time, on a state, on an action and from a pool
layout: layout.yaml
events:
  - at: 8:01
    do:
      - fault: {kabel: earth fault}
      - add train: 7
        from: A4
  - when: {trein 7: in A4T}
    after: 5 s
    do: {fault: {codegever: failed}}
  - when done: {press: eindknop 14}
    do: {fault: {sectie 5AT: shows occupied}}
  - between: [4 min, 6 min]
    one of:
      - fault: {gelijkrichter 12V: failed}
      - fault: {gelijkrichter 28V: failed}
steps:
  - during: 59 s
    expect: {lampje aarde: dark}
  - within: 2 s
    expect: {lampje aarde: white}
  - within: 3 min
    expect: {trein 7: in A4T}
  - during: 4 s
    expect: {lampje codegever: dark}
  - within: 2 s
    expect: {lampje codegever: red}
  - press: beginknop 4
  - expect: {bezetspoorlampje 5AT: dark}
  - press: eindknop 14
  - expect: {bezetspoorlampje 5AT: white}
  - within: 6 min
    expect: {lampje stroomvoorziening: red flashing}
