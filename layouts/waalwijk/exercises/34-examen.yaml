format: 1
title: Examen
layout: waalwijk
rules: [II-12, II-14, II-24, II-26, III-1, III-2, III-5, III-7, III-8, III-10, III-13]
seed: random
time limit: 40 min
briefing: >-
  U doet zelfstandig dienst in Waalwijk. Wat er misgaat, is elke keer anders. Er is een functionaris op het
  station; op de monteur hoeft u niet te rekenen.


  Stoptrein 6603 (8 assen) komt uit het westen, stopt op spoor 2 en rijdt verder naar het oosten. Stoptrein
  4402 (16 assen) komt uit het oosten, stopt op spoor 1 en rijdt verder naar het westen. Handel alles af
  volgens het voorschrift.
timetable:
  trains:
    - {number: 6603, from: A4, at: 8:02, platform: 2, depart: 8:06, to: A16, length: 55 m, axles: 8}
    - {number: 4402, from: A18, at: 8:09, platform: 1, depart: 8:12:30, to: A2, axles: 16}
events:
  - do: {timing: {technician: 45 min, driver waits: 15 s, walk: 20 s, handwork: 15 s}}
  - one of:
      - fault: {sein 4: on sight only}
      - fault: {sein 4: cannot clear}
      - fault: {wissel 5A: stiff}
      - fault: {sectie A12T: shows occupied}
      - fault: {sectie A12T: rusty}
  - one of:
      - fault: {sein 18: on sight only}
      - fault: {sein 18: cannot clear}
      - fault: {seinlampje 18: yellow burnt out}
      - fault: {wissel 9A: stiff}
  - when: {trein 6603: in A12T}
    one of:
      - fault: {kabel: earth fault}
      - fault: {gelijkrichter 136V: failed}
      - fault: {wissel 3: trailed}
goals:
  - text: Trein 6603 komt aan op spoor 2.
    reach: {trein 6603: at platform 2}
    weight: 2
    hint: Kijk het tableau na en neem de telefoon op voordat u een rijweg instelt.
  - text: Trein 6603 vertrekt naar het oosten.
    reach: {trein 6603: in B16T}
    weight: 2
    required: yes
    hint: Kijk ook naar de lampjes die niets met deze trein te maken hebben.
  - text: Trein 4402 komt aan op spoor 1.
    reach: {trein 4402: at platform 1}
    weight: 2
    hint: Lukt een rijweg niet, zoek dan op het tableau waarom, en ga niet verder dan nodig is.
  - text: Trein 4402 vertrekt naar het westen.
    reach: {trein 4402: in B2T}
    weight: 2
    required: yes
    hint: Staan alle knoppen en sleutels weer zoals het hoort, en is alles gemeld?
  - text: De storing van sein 4 is gemeld.
    only if done: [{fault: {sein 4: on sight only}}, {fault: {sein 4: cannot clear}}]
    done: {call: {csp: storing sein}, sein: 4}
  - text: De storing van wissel 5 is gemeld.
    only if done: {fault: {wissel 5A: stiff}}
    done: {call: {csp: storing wissel}}
  - text: Spoor 2 is onderzocht.
    only if done: {fault: {sectie A12T: shows occupied}}
    done: {call: {functionaris: sectie onderzoeken}, sectie: A12T}
  - text: Trein 6603 rijdt op zicht naar het roestige spoor.
    only if done: {fault: {sectie A12T: rusty}}
    reach: {trein 6603: in A4T, sein 4: yellow flashing}
  - text: De storing van sein 18 is gemeld.
    only if done: [{fault: {sein 18: on sight only}}, {fault: {sein 18: cannot clear}}]
    done: {call: {csp: storing sein}, sein: 18}
  - text: Het lampje Aarde is gemeld.
    only if: {lampje aarde: white}
    done: {call: {csp: storing aarde}}
  - text: De storing in de stroomvoorziening is gemeld.
    only if: {lampje stroomvoorziening: red flashing}
    done: {call: {csp: storing stroomvoorziening}}
  - text: Het openrijden van wissel 3 is gemeld.
    only if done: {fault: {wissel 3: trailed}}
    done: {call: {csp: wissel opengereden}}
steps:
  - wait: 3 s
    say: Begin elke dienst met kijken en luisteren.
  - if: {bezetspoorlampje A12T: white}
    then:
      - call: {functionaris: sectie onderzoeken}
        sectie: A12T
        say: Spoor 2 toont bezet zonder dat er een trein bekend is. Eerst laten onderzoeken.
      - call: {csp: storing sectie}
        sectie: A12T
        toont: ten onrechte bezet
      - {within: 5 min, expect: {functionaris: calling}}
      - answer: functionaris
      - {within: 1 min, expect: {functionaris: said sectie vrij}}
      - set: {beginknop 4: down}
      - press: eindknop 12
      - {within: 20 s, expect: {seinlampje 4: yellow flashing}}
    else:
      - if: {alw: calling}
        then:
          - {within: 5 min, expect: {alw: calling}}
          - answer: alw
          - {within: 1 min, expect: {alw: said roest}}
          - set: {beginknop 4: down}
            say: >-
              Roest op spoor 2 en maar acht assen: op zicht.
          - press: eindknop 12
          - {within: 20 s, expect: {seinlampje 4: yellow flashing}}
        else:
          - press: beginknop 4
          - press: eindknop 12
          - if: {seinlampje 4: red}
            during: 10 s
            then:
              - pull: beginknop 4
              - if: {wisselcontrolelampje 5: white flashing}
                then:
                  - set: {wisselsleutel 5: down}
                    say: Het wissel komt niet in de eindstand. Laat het met de sleutel heen en weer lopen.
                  - wait: 7 s
                  - set: {wisselsleutel 5: up}
                  - wait: 7 s
                  - set: {wisselsleutel 5: down}
                  - wait: 7 s
                  - set: {wisselsleutel 5: up}
                  - wait: 7 s
                  - set: {wisselsleutel 5: down}
                  - wait: 7 s
                  - set: {wisselsleutel 5: up}
                  - {within: 30 s, expect: {wisselcontrolelampje 5: dark}}
                  - set: {wisselsleutel 5: middle}
                    say: >-
                      Het is gelukt, dus de rijweg kan opnieuw. Meld het wel: dit wissel blijft een volgende
                      keer weer steken.
                  - press: beginknop 4
                  - press: eindknop 12
                  - {within: 20 s, expect: {seinlampje 4: yellow}}
                  - call: {csp: storing wissel}
                    wissel: 5
                  - {within: 1 min, expect: {telefoon: free}}
                else:
                  - press: beginknop 4
                    say: >-
                      Het sein blijft op stop en het tableau toont geen oorzaak. Herhalen, een andere
                      rijweg, en dan op zicht.
                  - press: eindknop 12
                  - {during: 10 s, expect: {seinlampje 4: red}}
                  - pull: beginknop 4
                  - call: {csp: storing sein}
                    sein: 4
                  - press: beginknop 4
                  - press: eindknop 14
                  - {during: 10 s, expect: {seinlampje 4: red}}
                  - pull: beginknop 4
                  - set: {beginknop 4: down}
                  - press: eindknop 12
                  - if: {seinlampje 4: yellow flashing}
                    within: 15 s
                    else:
                      - set: {beginknop 4: middle}
                        say: >-
                          Ook op zicht niet. Alle sleutels in de stand van de rijweg, en dan de lastgeving.
                      - set: {wisselsleutel 1: down}
                      - set: {wisselsleutel 5: up}
                      - {within: 8 min, expect: {trein 6603: at sein 4}}
                      - {within: 5 min, expect: {machinist 6603: calling}}
                      - answer: machinist 6603
                      - {within: 1 min, expect: {machinist 6603: said staat voor sein}}
                      - call: {machinist 6603: lastgeving STS}
                        sein: 4
  - {within: 8 min, expect: {trein 6603: at platform 2}}
  - if: {beginknop 4: down}
    then:
      - set: {beginknop 4: middle}
  - if: {wisselsleutel 5: up}
    then:
      - set: {wisselsleutel 1: middle}
        say: De trein is over alle wissels heen. De sleutels kunnen terug.
      - set: {wisselsleutel 5: middle}
  - press: beginknop 12
  - press: eindknop A16
  - {within: 20 s, expect: {seinlampje 12: yellow}}
  - if: {lampje aarde: white}
    then:
      - call: {csp: storing aarde}
        na: geen handeling
        say: >-
          Het lampje Aarde ging branden toen de trein binnenreed, zonder dat u iets bediende. Zeg dat erbij.
      - {within: 1 min, expect: {telefoon: free}}
  - if: {lampje stroomvoorziening: red flashing}
    then:
      - call: {csp: storing stroomvoorziening}
        say: De stroomvoorziening is gestoord. Melden, en gewoon blijven bedienen.
      - {within: 1 min, expect: {telefoon: free}}
  - if: {wisselcontrolelampje 3: white flashing}
    then:
      - call: {functionaris: wissel onderzoeken}
        wissel: 3
        say: >-
          Wissel 3 knippert, terwijl u niets hebt bediend en er niet aan gewerkt wordt. Dan kan het
          opengereden zijn. Blijf van de sleutel af en laat eerst kijken.
      - {within: 5 min, expect: {functionaris: calling}}
      - answer: functionaris
      - {within: 1 min, expect: {functionaris: said gebrek opengereden}}
      - call: {csp: wissel opengereden}
        wissel: 3
        say: >-
          Meld het als opengereden, ook als er niets aan te zien is. Van binnen kan er iets verbogen of
          gebroken zijn.
      - call: {functionaris: krukken}
        wissel: 3
        stand: normaal
        say: >-
          Het wissel gaat met de handkruk terug naar de stand waarin het lag. Die leest u af aan de
          wisselstandwijzer.
      - {within: 5 min, expect: {functionaris: calling}}
      - answer: functionaris
      - {within: 1 min, expect: {functionaris: said gekrukt}}
      - {within: 30 s, expect: {wisselcontrolelampje 3: dark}}
  - within: 8 min
    expect: {trein 6603: gone}
    say: De tweede trein kruist de weg van de eerste, dus die moet eerst weg zijn.
  - press: beginknop 18
  - press: eindknop 8
  - if: {seinlampje 18: red}
    during: 10 s
    then:
      - pull: beginknop 18
      - if: {wisselcontrolelampje 9: white flashing}
        then:
          - set: {wisselsleutel 9: down}
            say: Het wissel komt niet in de eindstand. Laat het met de sleutel heen en weer lopen.
          - wait: 7 s
          - set: {wisselsleutel 9: up}
          - wait: 7 s
          - set: {wisselsleutel 9: down}
          - wait: 7 s
          - set: {wisselsleutel 9: up}
          - wait: 7 s
          - set: {wisselsleutel 9: down}
          - wait: 7 s
          - set: {wisselsleutel 9: up}
          - {within: 30 s, expect: {wisselcontrolelampje 9: dark}}
          - set: {wisselsleutel 9: middle}
            say: >-
              Het is gelukt, dus de rijweg kan opnieuw. Meld het wel: dit wissel blijft een volgende keer
              weer steken.
          - press: beginknop 18
          - press: eindknop 8
          - {within: 20 s, expect: {seinlampje 18: yellow}}
          - call: {csp: storing wissel}
            wissel: 9
          - {within: 1 min, expect: {telefoon: free}}
        else:
          - press: beginknop 18
            say: >-
              Het sein blijft op stop en het tableau toont geen oorzaak. Herhalen, een andere rijweg, en dan
              op zicht.
          - press: eindknop 8
          - {during: 10 s, expect: {seinlampje 18: red}}
          - pull: beginknop 18
          - call: {csp: storing sein}
            sein: 18
          - press: beginknop 18
          - press: eindknop 10
          - {during: 10 s, expect: {seinlampje 18: red}}
          - pull: beginknop 18
          - set: {beginknop 18: down}
          - press: eindknop 8
          - if: {seinlampje 18: yellow flashing}
            within: 15 s
            else:
              - set: {beginknop 18: middle}
                say: Ook op zicht niet. Alle sleutels in de stand van de rijweg, en dan de lastgeving.
              - set: {wisselsleutel 11: down}
              - set: {wisselsleutel 9: up}
              - {within: 8 min, expect: {trein 4402: at sein 18}}
              - {within: 5 min, expect: {machinist 4402: calling}}
              - answer: machinist 4402
              - {within: 1 min, expect: {machinist 4402: said staat voor sein}}
              - call: {machinist 4402: lastgeving STS}
                sein: 18
    else:
      - if: {seinlampje 18: dark}
        then:
          - call: {csp: storing lampje}
            lampje: seinlampje 18
            say: >-
              Het rood is gedoofd zonder dat er geel kwam. Het sein is uit de stand stop; alleen het lampje
              is stuk.
          - {within: 1 min, expect: {telefoon: free}}
  - {within: 8 min, expect: {trein 4402: at platform 1}}
  - if: {beginknop 18: down}
    then:
      - set: {beginknop 18: middle}
  - if: {wisselsleutel 9: up}
    then:
      - set: {wisselsleutel 11: middle}
        say: De trein is over alle wissels heen. De sleutels kunnen terug.
      - set: {wisselsleutel 9: middle}
  - press: beginknop 8
    say: Voor het vertrek loopt wissel 1 om. Wissel 3 ligt niet in deze rijweg.
  - press: eindknop A2
  - {within: 20 s, expect: {seinlampje 8: yellow}}
  - {within: 8 min, expect: {trein 4402: in B2T}}
