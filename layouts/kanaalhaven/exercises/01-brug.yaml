format: 1
title: Een schip voor de brug
layout: kanaalhaven
rules: [II-18]
briefing: >-
  Kanaalhaven ligt achter een beweegbare brug. Trein 8101 komt zo binnen op spoor 1 en gaat om 10.08 uur
  terug.


  Er nadert ook een schip. De trein gaat voor; daarna krijgt de brugwachter zijn opening.
timetable:
  trains:
    - {number: 8101, from: A2, at: 10:00:20, platform: 1, depart: 10:08, to: A2, length: 55 m}
events:
  - do: {timing: {ship: 90 s, handwork: 15 s}}
  - when: {trein 8101: in A2T}
    do: {speak: {brugwachter: verzoek opening}, brug: B1}
goals:
  - text: Trein 8101 komt aan op spoor 1.
    name: binnen
    reach: {trein 8101: at platform 1}
    hint: Stel de rijweg in van sein 2 naar sein 12.
  - text: De brug gaat open voor het schip.
    name: open
    reach: {brug B1: unlocked}
    weight: 2
    hint: Draai de brugknop omlaag als het rode licht erin gedoofd is, en bel de brugwachter.
  - text: Trein 8101 rijdt terug over de gesloten brug.
    after: [binnen, open]
    reach: {trein 8101: in A2T, brug B1: locked}
    weight: 2
    hint: >-
      Knippert het witte licht weer, dan is de brug vergrendeld. Draai de knop terug en stel de rijweg in.
steps:
  - press: beginknop 2
    say: Zodra er een rijweg over de brug ligt, brandt er rood licht in de brugknop.
  - press: eindknop 12
  - {within: 15 min, expect: {brugwachter: calling}}
  - answer: brugwachter
  - within: 1 min
    expect: {telefoon: free}
    say: Het schip moet wachten. Zolang het rode licht brandt, blijft u van de brugknop af.
  - {within: 10 min, expect: {trein 8101: at platform 1, grendellampje B1: dark}}
  - set: {brugknop B1: down}
    say: >-
      Het rode licht is gedoofd. Wit knipperlicht betekent: vrijgegeven, maar nog vergrendeld.
  - call: {brugwachter: brug openen}
    brug: B1
  - {within: 1 min, expect: {telefoon: free}}
  - within: 10 min
    expect: {grendellampje B1: white}
    say: >-
      Vast wit licht: de brug is ontgrendeld. Geen enkele rijweg erover komt nu tot stand.
  - {within: 15 min, expect: {brugwachter: calling}}
  - answer: brugwachter
  - {within: 1 min, expect: {telefoon: free}}
  - set: {brugknop B1: middle}
    say: Het licht knippert weer, dus de brug is dicht en vergrendeld. Nu pas gaat de knop terug.
  - press: beginknop 8
  - press: eindknop A2
  - {within: 10 min, expect: {trein 8101: in A2T}}
