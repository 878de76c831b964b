format: 1
title: Een overweg op afstand
layout: veenlijn
rules: [III-2]
briefing:
  nl: >-
    Tussen Kraaiveld en Oosterzand ligt de Veendijk, overweg Kvd 21.4. Zijn storingsmelder komt over de CVL bij
    u binnen.


    Stoptrein 8102 komt uit Grensoord, stopt in Oosterzand op spoor 1 en vertrekt daar om 7.09 uur. Breng hem
    naar spoor 1 in Kraaiveld.
  en: >-
    Between Kraaiveld and Oosterzand lies the Veendijk, overweg Kvd 21.4. Its storingsmelder reaches you over
    the CVL.


    Stopping train 8102 comes from Grensoord, calls at spoor 1 in Oosterzand and leaves there at 7.09. Bring it
    to spoor 1 in Kraaiveld.
timetable:
  start: "7:00"
  trains:
    - {number: 8102, from: Ozd A12, at: "7:02", platform: Ozd 1, depart: "7:09", to: Mrb A2, every station: yes}
events:
  - do: {timing: {technician: 45 min, police: 2 min}}
  - do: {fault: {overweg Kvd 21.4: supply lost}}
goals:
  - text: {nl: Trein 8102 komt in Oosterzand aan., en: Train 8102 arrives at Oosterzand.}
    reach: {trein 8102: at platform Ozd 1}
    hint: Stel in van sein Ozd 12 naar sein Ozd 4.
  - text: {nl: De politie is naar de overweg gestuurd., en: The police are sent to the overweg.}
    done: {call: {politie: overweg bewaken}}
    hidden: yes
  - text: {nl: De storing is aan de csp gemeld., en: The storing is reported to the csp.}
    done: [{call: {csp: storing overweg}}, {call: {csp: storing storingsmelder}}]
    hidden: yes
  - text: {nl: De machinist heeft een lastgeving Aki/Ahob., en: The driver has a lastgeving Aki/Ahob.}
    reach: {machinist 8102: warned of overweg Kvd 21.4}
    weight: 2
    hidden: yes
    required: yes
  - text: {nl: Trein 8102 komt in Kraaiveld aan., en: Train 8102 arrives at Kraaiveld.}
    reach: {trein 8102: at platform Kvd 1}
    hint: Kijk naar de storingsmelder voordat u de trein laat vertrekken.
steps:
  - press: beginknop Ozd 12
  - press: eindknop Ozd 4
  - {within: 6 min, expect: {meldlampje Kvd 1 1: white}}
  - press: knop storingsmelder Kvd 1
    say: De Dateq in Kraaiveld meldt de Veendijk. De knop laat alleen de zoemer zwijgen.
  - call: {politie: overweg bewaken}
    overweg: Kvd 21.4
  - call: {csp: storing overweg}
    overweg: Kvd 21.4
  - call: {machinist 8102: lastgeving Aki/Ahob}
    overweg: Kvd 21.4
    say: De seinen komen gewoon uit de stand stop. Alleen de lastgeving waarschuwt de machinist.
  - {within: 2 min, expect: {machinist 8102: warned of overweg Kvd 21.4}}
  - press: beginknop Ozd 4
  - press: eindknop Kvd 12
  - press: beginknop Kvd 12
  - press: eindknop Kvd 4
  - {within: 4 min, expect: {politie: calling}}
  - answer: politie
  - {within: 12 min, expect: {trein 8102: at platform Kvd 1}}
