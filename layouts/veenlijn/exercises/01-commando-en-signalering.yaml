format: 1
title: Commando en signalering
layout: veenlijn
rules: [II-8, II-9]
briefing: >-
  U zit in Marrenburg en bedient van daaruit de hele Veenlijn. Elzendaal, Kraaiveld en Oosterzand zijn
  onderposten: elke handeling gaat als commando over de lijn, en elke verandering komt als signalering terug.
  Het tableau loopt dus een paar seconden achter.


  Stoptrein 8102 komt uit Grensoord, rechts op het tableau. Neem hem in Oosterzand binnen op spoor 2, en
  laat hem doorgaan naar spoor 1 in Kraaiveld.
timetable:
  start: "7:00"
  trains:
    - {number: 8102, from: Ozd A12, at: "7:01", platform: Ozd 2, depart: "7:04", to: Mrb A2, every station: yes}
goals:
  - text: Trein 8102 komt in Oosterzand aan op spoor 2.
    reach: {trein 8102: at platform Ozd 2}
    hint: Stel in Oosterzand de rijweg van sein 12 naar sein 6 in, en wacht op het gele licht.
  - text: Trein 8102 komt in Kraaiveld aan op spoor 1.
    reach: {trein 8102: at platform Kvd 1}
    hint: De rijweg van sein 6 in Oosterzand eindigt bij inrijsein 12 van Kraaiveld.
steps:
  - press: beginknop Ozd 12
    say: De beginknop zit in de hoofdpost, dus het rode licht komt meteen.
  - press: eindknop Ozd 6
    say: >-
      Met de eindknop gaat het commando uit, en zolang brandt Zenden. De schakelaar Herroepen haalt alleen
      een commando terug waarvoor Zenden nog niet heeft gebrand.
  - within: 30 s
    expect: {seinlampje Ozd 12: yellow}
    say: >-
      Nu loopt het wissel om en komt het sein veilig. Elke melding daarvan ziet u aan Ontvangen. Wacht ze af:
      rood licht betekent hier nog geen storing.
  - {within: 6 min, expect: {trein 8102: at platform Ozd 2}}
  - press: beginknop Ozd 6
    say: Over het enkelspoor loopt de rijweg tot het inrijsein van het volgende station.
  - press: eindknop Kvd 12
  - press: beginknop Kvd 12
    say: De lijn neemt één commando tegelijk; het volgende wacht vanzelf op zijn beurt.
  - press: eindknop Kvd 4
  - {within: 8 min, expect: {trein 8102: at platform Kvd 1}}
