format: 1
title: Voorbij een stoptonend sein
layout: waalwijk
rules: [II-24, III-4, III-5]
briefing: >-
  Vannacht is er bij sein 4 aan de kabels gewerkt. Stoptrein 4401 is de eerste trein uit het westen. Hij
  hoort op spoor 1 en vertrekt om 8.06 uur naar het oosten.


  Breng hem hoe dan ook veilig binnen, en laat het toestel in rust achter. Een machinist die voor een sein
  staat, belt u.
timetable:
  trains:
    - {number: 4401, from: A4, at: 8:02, platform: 1, depart: 8:06, to: A16}
events:
  - do: {timing: {technician: 45 min, driver waits: 15 s, walk: 20 s, handwork: 15 s}}
  - do: {fault: {sein 4: cannot clear}}
goals:
  - text: Trein 4401 komt aan op spoor 1.
    name: binnen
    reach: {trein 4401: at platform 1}
    weight: 2
    hint: >-
      Als geen enkele rijweg het sein uit de stand stop brengt, moet u zelf doen wat het toestel anders
      doet: elk wissel van de weg goed leggen en vasthouden. Pas daarna belt u de machinist.
  - text: Bij de lastgeving liggen de sleutels van de wissels 1 en 5 normaal.
    done: {call: {machinist: lastgeving STS}}
    while: {wisselsleutel 1: down, wisselsleutel 5: down}
    weight: 2
    hidden: yes
    required: yes
  - text: De storing is aan de csp gemeld.
    done: {call: {csp: storing sein}}
    hidden: yes
  - text: Trein 4401 vertrekt naar het oosten.
    reach: {trein 4401: in B16T}
    hint: Een lastgeving geldt voor één sein. Voor het vertrek stelt u een gewone rijweg in.
  - text: Het toestel is weer in rust.
    after: binnen
    at the end: {wisselsleutel 1: middle, wisselsleutel 5: middle}
    hint: De sleutels mogen terug als de trein over alle wissels heen is.
steps:
  - press: beginknop 4
  - press: eindknop 14
  - {during: 10 s, expect: {seinlampje 4: red}}
  - pull: beginknop 4
    say: Het sein komt niet. Herroepen, de voorwaarden nagaan en herhalen.
  - press: beginknop 4
  - press: eindknop 14
  - {during: 10 s, expect: {seinlampje 4: red}}
  - pull: beginknop 4
  - call: {csp: storing sein}
    sein: 4
  - press: beginknop 4
    say: Een andere rijweg dan.
  - press: eindknop 12
  - {during: 10 s, expect: {seinlampje 4: red}}
  - pull: beginknop 4
  - set: {beginknop 4: down}
    say: En op zicht.
  - press: eindknop 14
  - {during: 10 s, expect: {seinlampje 4: red}}
  - set: {beginknop 4: middle}
    say: >-
      Niets helpt. De trein moet voorbij een stoptonend sein, en daarbij doet het toestel niets meer voor u.
  - set: {wisselsleutel 1: down}
    say: >-
      Loop de weg met uw vinger na en leg van elk wissel de sleutel, ook als het al goed ligt. Alleen de
      sleutel belet dat het onder de trein omloopt.
  - set: {wisselsleutel 5: down}
  - within: 30 s
    expect: {wisselcontrolelampje 1: dark, wisselcontrolelampje 5: dark}
    say: >-
      De wisselcontrolelampjes moeten gedoofd zijn. Ga ook na dat geen andere beweging deze trein kan raken.
  - {within: 8 min, expect: {trein 4401: at sein 4}}
  - {within: 5 min, expect: {machinist 4401: calling}}
  - answer: machinist 4401
  - {within: 1 min, expect: {machinist 4401: said staat voor sein}}
  - call: {machinist 4401: lastgeving STS}
    sein: 4
    say: >-
      Nu pas de lastgeving. De machinist herhaalt haar, zodat u hoort dat hij het goede sein heeft begrepen.
  - within: 8 min
    expect: {trein 4401: at platform 1}
    say: Blijf van de sleutels af tot de laatste as over het laatste wissel is.
  - set: {wisselsleutel 1: middle}
  - set: {wisselsleutel 5: middle}
  - press: beginknop 14
  - press: eindknop A16
  - {within: 20 s, expect: {seinlampje 14: yellow}}
  - {within: 8 min, expect: {trein 4401: in B16T}}
