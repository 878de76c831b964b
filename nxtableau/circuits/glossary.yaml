# By unit, then by the last word of a relay's name. # stands for a number, ? for a letter and * for anything;
# "in" limits the words before it to the circuits that begin so. Each text is "Full name: purpose".
sein:
  GLPR:
    nl: "Seinknopherhalingsrelais: Op zolang dit sein is bediend voor geel of beter. Valt af bij herroepen of afrijden."
    en: "Signal lever repeater relay: Up while this signal is worked for yellow or better. Cancelling drops it, and so does the train."
  CGLPR:
    nl: "Seinknopherhalingsrelais voor geel knipper: Op zolang dit sein is bediend voor rijden op zicht."
    en: "Call-on signal lever repeater relay: Up while this signal is worked for a movement on sight."
  CGLSR:
    nl: "Seinknophoudrelais voor geel knipper: Valt af bij afrijden en komt pas op als de knop is teruggedraaid, zodat één keer draaien één beweging geeft."
    en: "Call-on signal lever stick relay: The train drops it and only turning the knob back picks it, so one turn gives one movement."
  LUPR:
    nl: "Herhalingsrelais automatisch sein: Op zolang het sein automatisch werkt. Brengt de GLPR na elke trein weer op."
    en: "Lever up repeater relay: Up while the signal works automatically. It picks the GLPR again after each train."
  PBPR:
    nl: "Drukknopherhalingsrelais: Op zolang de seinknop is ingedrukt, als begin of als eind van een rijweg."
    en: "Push button repeater relay: Up while the seinknop is pressed, as the beginning or the end of a route."
  AXR:
    nl: "Eindrelais: Komt met de eindknop op als de voorbereiding tot hier is gekomen, en schakelt de 1e voltooiing in. Het heet naar het eerste tegensein."
    en: "Exit relay: Picks with the eindknop once the voorbereiding has come this far, and starts the 1e voltooiing. It is named after the first tegensein."
  AXPR:
    nl: "Eindherhalingsrelais: Op als een rijweg van achteren langs dit sein is voorbereid, zodat het niet bediend kan worden."
    en: "Exit repeater relay: Up while a route is prepared past this signal from behind, so that it cannot be worked."
  DKR:
    nl: "Doorkoppelrelais: Komt even op als een rijweg voorbij dit sein wordt gevraagd, en werkt dan als eindknop en beginknop tegelijk."
    en: "Through-routing relay: Picks for a moment when a route is asked past this signal, and then works as eindknop and beginknop at once."
  AGZR:
    nl: "Seinstuurrelais A: Op als het sein is bediend en alle wissels in de rijweg de gecommandeerde stand melden. Begint de vastlegging."
    en: "Signal control relay A: Up when the signal is worked and every wissel in the route is detected as commanded. It starts the route locking."
  BGZR:
    nl: "Seinstuurrelais B: De veiligheidscontrole. Op als de wissels goed liggen, vastgelegd en vergrendeld zijn en er geen rijweg vanaf het eerste tegensein ligt."
    en: "Signal control relay B: The safety check. Up when the wissels lie right and are held and locked, with no route from the first tegensein."
  GR:
    nl: "Seinstuurrelais voor geel knipper: Laat het sein geel knipperen. Controleert niet of het spoor vrij is."
    en: "Call-on signal relay: Makes the signal flash yellow. It does not check that the track is clear."
  HR:
    nl: "Seinstuurrelais voor geel: Brengt het sein uit de stand stop als het spoor tot het volgende sein vrij is en er geen tegenrijweg ligt."
    en: "Home relay: Clears the signal when the track is free up to the next signal and no route opposes it."
  DR:
    nl: "Seinstuurrelais voor groen: Op als het volgende sein uit de stand stop is en er niet geremd hoeft te worden."
    en: "Distant relay: Gives green when the next signal is off and there is no need to slow down."
  DFR:
    nl: "Seinstuurrelais voor groen knipper: Op als het volgende sein uit de stand stop is en de rijweg een lagere snelheid vraagt."
    en: "Distant flashing relay: Gives flashing green when the next signal is off and the route has a lower speed."
  "#CR":
    nl: "Cijferstuurrelais: Op als dit snelheidscijfer bij groen knipper getoond mag worden."
    en: "Speed number relay: Up when this speed number may be shown with flashing green."
  NSR:
    nl: "Naderingshoudrelais: Komt op als de trein dichtbij is. Tot dan toont het sein alleen geel knipper."
    en: "Near approach stick relay: Picks when the train is near. Until then the signal shows only flashing yellow."
  GKR:
    nl: "Seinsignaleringsrelais: Meldt aan het toestel dat het sein uit de stand stop is."
    en: "Signal indication relay: Tells the panel that the signal is off."
  CGKR:
    nl: "Signaleringsrelais voor geel knipper: Onthoudt in de hoofdpost dat het sein voor rijden op zicht is bediend."
    en: "Call-on indication relay: Remembers in the hoofdpost that the signal was worked for a movement on sight."
  ASR:
    nl: "Naderingsvasthoudrelais: Valt af als het sein uit de stand stop komt en houdt de rijweg vast, tot de trein voorbij is, de nadering vrij is of de tijd is verstreken."
    en: "Approach stick relay: Drops as the signal clears and holds the route, until the train has passed, the approach is clear or the time has run."
  TER:
    nl: "Tijdrelais: Loopt na herroepen, en geeft de rijweg vrij als een naderende trein tot stilstand gekomen moet zijn."
    en: "Time element relay: Runs after cancelling, and frees the route when an approaching train must have stopped."
  TCR:
    nl: "Spoorcontrolerelais: Op als het sein uit de stand stop is met de afrijdsectie vrij. Een bezetting daarna telt als trein."
    en: "Track check relay: Up while the signal is off with its first section clear. An occupation after that counts as a train."
  TPSR:
    nl: "Treinpassagehoudrelais: Onthoudt dat een trein het sein heeft afgereden. Met de tweede sectie bezet komt de ASR dan op."
    en: "Train passage stick relay: Remembers that a train has passed the signal. With the second section occupied the ASR then picks."
  DSTR in spoor:
    nl: "Detectierelais afrijdsectie: Op in de onderpost zolang de sectie achter het sein bezet is."
    en: "Detection stick track relay: Up in the onderpost while the section behind the signal is occupied."
  DSTPR:
    nl: "Detectieherhalingsrelais afrijdsectie: Volgt de DSTR vertraagd. In die tussentijd valt het seinstuurrelais in de onderpost af."
    en: "Detection stick track repeater relay: Follows the DSTR late. In between, the signal operating relay in the onderpost drops."
  DSTSR in spoor:
    nl: "Detectiehoudrelais afrijdsectie: Houdt het afrijden vast tot de CVL het heeft kunnen melden."
    en: "Detection track holding relay: Keeps the passing of a train until the CVL has had time to report it."
  DSTKR, DSTKR in spoor:
    nl: "Signaleringsrelais afrijdsectie: Komt op als de sectie achter het sein bezet raakt, en verbreekt dan de houdketen van de GLPR."
    en: "Detection stick track indication relay: Picks when the section behind the signal is occupied, and so breaks the stick circuit of the GLPR."
  DSTKPR in spoor:
    nl: "Signaleringsherhalingsrelais afrijdsectie: Volgt de DSTKR vertraagd, zodat het afrijden de houdketen maar even verbreekt."
    en: "Detection stick track indication repeater relay: Follows the DSTKR late, so that a train breaks the stick circuit only for a moment."
  AAKR:
    nl: "Signaleringsrelais aankondiging: Meldt over de CVL dat een trein dit sein nadert."
    en: "Approach indication relay: Reports over the CVL that a train approaches this signal."
  AKR:
    nl: "Aankondigingsrelais: Op als een trein nadert terwijl het sein stop toont. Schakelt lampje en zoemer in."
    en: "Annunciator relay: Up when a train approaches the signal at stop. It works the lamp and the buzzer."
  AKSR:
    nl: "Aankondigingshoudrelais: Onthoudt dat het sein voor deze trein al veilig was, zodat de aankondiging niet terugkomt."
    en: "Annunciator stick relay: Remembers that the signal has been off for this train, so that it is not announced again."
  AKZR:
    nl: "Afstelrelais aankondigingszoemer: Komt op met de aankondigingsknop en zet de zoemer af."
    en: "Annunciator silencing relay: Picks with the aankondigingsknop and stops the buzzer."
  VAKR:
    nl: "Vooraankondigingsrelais: Op als een naderende trein de verre sectie bezet. Schakelt lampje en gong in."
    en: "Early annunciator relay: Up while an approaching train is in the far section. It works the lamp and the gong."
  VAKPR:
    nl: "Vooraankondigingsherhalingsrelais: Volgt de VAKR vertraagd, zodat de gong één slag geeft."
    en: "Early annunciator repeater relay: Follows the VAKR late, so that the gong strikes once."
  XHR in enkelspoor:
    nl: "Uitrijrelais: Op zolang het andere station geen rijweg naar dit enkelspoor heeft en de grendels erop gesloten zijn."
    en: "Exit home relay: Up while the other station has no route onto this single line and its grendels are locked."
  XHKR:
    nl: "Signaleringsrelais rijrichting: Meldt over de CVL dat er niet naar de vrije baan mag worden uitgereden."
    en: "Exit indication relay: Reports over the CVL that no train may leave onto the open line."
  VTR:
    nl: "Voltooiingsrelais: Op in de hoofdpost als de 1e voltooiing rond is, zodat het commando verzonden kan worden."
    en: "Route completion relay: Up in the hoofdpost when the 1e voltooiing is complete, so that the command can go out."
  VTPR:
    nl: "Voltooiingsherhalingsrelais: Volgt de VTR vertraagd, zodat een rijweg één commando start."
    en: "Route completion repeater relay: Follows the VTR late, so that a route starts one command."
  RCR:
    nl: "Afstandsbedieningsrelais: Onthoudt dat voor dit sein een commando is gevraagd. Valt af met de schakelaar Herroepen."
    en: "Remote control relay: Remembers that a command was asked for this signal. The Herroepen switch drops it."
  RCSR:
    nl: "Afstandsbedieningshoudrelais: Komt op als het commando de lijn krijgt, en geeft het element van dit sein een plus."
    en: "Remote control stick relay: Picks as the command gets the line, and makes this signal's element a plus."
  LUPPR:
    nl: "Herhalingsrelais van de LUPR: Volgt vertraagd, zodat in- of uitschakelen van automatisch een commando start."
    en: "Repeater of the LUPR: Follows late, so that switching automatic working on or off starts a command."
  GZXR:
    nl: "Seinstuurrelais voor de keuze van het seinbeeld: Op in de onderpost voor geel of beter, af voor geel knipper."
    en: "Signal special exit relay: Up in the onderpost for yellow or better, down for flashing yellow."
  RGZR:
    nl: "Seinstuurrelais voor rijden naar rechts: Neemt in de onderpost de plaats van de beginknop in."
    en: "Right signal operating relay: Takes the place of the beginknop in the onderpost."
  LGZR:
    nl: "Seinstuurrelais voor rijden naar links: Neemt in de onderpost de plaats van de beginknop in."
    en: "Left signal operating relay: Takes the place of the beginknop in the onderpost."
  LUZR:
    nl: "Stuurrelais automatisch sein: Houdt in de onderpost het seinstuurrelais op als een trein het sein afrijdt."
    en: "Automatic working relay: Keeps the signal operating relay in the onderpost up when a train passes."
  SVTR:
    nl: "Voltooiingsrelais voor STOP en DOOR: Op als de rijweg van dit sein rond is. De keuze ligt dan vast."
    en: "Route completion relay for STOP and DOOR: Up when this signal's route is complete. The choice is then fixed."
  STPR in stop en door:
    nl: "Herhalingsrelais van de knop STOP: Onthoudt dat de trein voor de overweg zal stoppen."
    en: "STOP button repeater relay: Remembers that the train will call before the overweg."
  STZR:
    nl: "STOP-stuurrelais: Onthoudt in de onderpost dat de rijweg met STOP is gecommandeerd."
    en: "STOP control relay: Remembers in the onderpost that the route was commanded with STOP."
  DOPR:
    nl: "Herhalingsrelais van de knop DOOR: Onthoudt dat de trein zal doorrijden."
    en: "DOOR button repeater relay: Remembers that the train will run through."
  MSR:
    nl: "Medewerkingshoudrelais: Onthoudt dat de sleutel in het medewerkingskastje voor deze trein is omgedraaid."
    en: "Cooperation stick relay: Remembers that the key in the medewerkingskastje was turned for this train."
  STER:
    nl: "Tijdrelais STOP: Laat na de wachttijd de aankondiging beginnen, zo vroeg dat het sein op tijd veilig komt."
    en: "STOP time element relay: Lets the aankondiging begin after the wait, early enough for the signal to clear on time."
  STEPR:
    nl: "Tweede tijdrelais STOP: Laat het sein uit de stand stop komen als de hele wachttijd is verstreken."
    en: "Second STOP time element relay: Lets the signal clear when the whole wait has run."
  XSTR:
    nl: "Stoprelais overweg: Houdt het sein op stop, en de trein ervoor buiten de aankondiging."
    en: "Crossing stop relay: Keeps the signal at stop, and the train before it out of the aankondiging."

wissel:
  YR:
    nl: "Routerrelais: Komt op als de voorbereiding dit wissel over de voorkeursstand uitrijdt, en kiest zo de weg van de 1e voltooiing."
    en: "Router relay: Picks when the voorbereiding trails through this wissel by its preferred leg, and so steers the 1e voltooiing."
  NR:
    nl: "Wisselcommandorelais normaal: Op als een rijweg of de sleutel de normale stand vraagt. Sluit de RR uit."
    en: "Normal relay: Up while a route or the key asks for the normal position. It shuts out the RR."
  RR:
    nl: "Wisselcommandorelais omgelegd: Op als een rijweg of de sleutel de omgelegde stand vraagt. Sluit de NR uit."
    en: "Reverse relay: Up while a route or the key asks for the reverse position. It shuts out the NR."
  WZKR:
    nl: "Wisselstuursignaleringsrelais: Onthoudt het laatste commando. Op is normaal, af is omgelegd."
    en: "Switch operating indication relay: Remembers the last command. Up is normal, down is reverse."
  WSM:
    nl: "Magneet van de wisselstandwijzer: Trekt het tongetje op het toestel naar de omgelegde stand."
    en: "Point indicator magnet: Pulls the tongue on the panel to the reverse position."
  NWZR:
    nl: "Wisselstuurrelais normaal: Geeft het commando voor de normale stand door zolang het wissel niet vergrendeld is."
    en: "Normal switch operating relay: Passes on the command for normal while the wissel is not locked."
  RWZR:
    nl: "Wisselstuurrelais omgelegd: Geeft het commando voor de omgelegde stand door zolang het wissel niet vergrendeld is."
    en: "Reverse switch operating relay: Passes on the command for reverse while the wissel is not locked."
  NWZPR:
    nl: "Wisselstuurherhalingsrelais normaal: Onthoudt dat het wissel normaal is gestuurd, en kiest de draairichting van de motor."
    en: "Normal switch operating repeater relay: Remembers that the wissel is steered normal, and chooses the way the motor turns."
  RWZPR:
    nl: "Wisselstuurherhalingsrelais omgelegd: Onthoudt dat het wissel omgelegd is gestuurd, en kiest de draairichting van de motor."
    en: "Reverse switch operating repeater relay: Remembers that the wissel is steered reverse, and chooses the way the motor turns."
  LSR:
    nl: "Vergrendelingshoudrelais: Op van het begin van het omlopen tot de nieuwe eindstand. Schakelt de motorstroom in."
    en: "Lock stick relay: Up from the start of a throw until the new position is reached. It switches on the motor current."
  NWPR:
    nl: "Wisselstandrelais normaal: Op als de tongen buiten in de normale eindstand liggen."
    en: "Normal switch repeater relay: Up when the blades outside lie fully normal."
  RWPR:
    nl: "Wisselstandrelais omgelegd: Op als de tongen buiten in de omgelegde eindstand liggen."
    en: "Reverse switch repeater relay: Up when the blades outside lie fully reverse."
  NWCR:
    nl: "Wisselcontrolerelais normaal: Op als stand en sturing beide normaal zijn en de motor is afgeschakeld."
    en: "Normal switch correspondence relay: Up when position and steering are both normal and the motor is off."
  RWCR:
    nl: "Wisselcontrolerelais omgelegd: Op als stand en sturing beide omgelegd zijn en de motor is afgeschakeld."
    en: "Reverse switch correspondence relay: Up when position and steering are both reverse and the motor is off."
  NKR:
    nl: "Signaleringsrelais normale stand: Meldt aan het toestel dat het wissel normaal in de controle ligt."
    en: "Normal switch indication relay: Tells the panel that the wissel is detected normal."
  RKR:
    nl: "Signaleringsrelais omgelegde stand: Meldt aan het toestel dat het wissel omgelegd in de controle ligt."
    en: "Reverse switch indication relay: Tells the panel that the wissel is detected reverse."
  LR:
    nl: "Vergrendelingsrelais: Op als het wissel mag omlopen. Een vastgelegde rijweg of een bezetting laat het afvallen."
    en: "Lock relay: Up while the wissel may be thrown. A locked route or a vehicle drops it."
  LKR:
    nl: "Vergrendelingssignaleringsrelais: Meldt aan het toestel dat de LR af is."
    en: "Lock indication relay: Tells the panel that the LR is down."
  WZR:
    nl: "Wisselstuurrelais in de onderpost: Onthoudt het ontvangen commando, ook zonder spanning. Op is normaal, af is omgelegd."
    en: "Switch operating relay: Keeps the received command in the onderpost, even without power. Up is normal, down is reverse."
  WZKPR:
    nl: "Herhalingsrelais van de WZKR: Volgt vertraagd, zodat een nieuwe sturing een commando start."
    en: "Repeater of the WZKR: Follows late, so that a new steering starts a command."
  ZPR:
    nl: "Bedieningsherhalingsrelais: Op in de hoofdpost zolang een rijweg of de sleutel dit wissel vraagt."
    en: "Control repeater relay: Up in the hoofdpost while a route or the key asks for this wissel."
  OOCR:
    nl: "Relais voor afwijkende stand: Komt op als sturing en signalering blijven verschillen, en laat de WZKR de gemelde stand overnemen."
    en: "Out of correspondence relay: Picks when steering and indication stay at odds, and makes the WZKR take the reported position."

sectie:
  "*PR in spoor":
    nl: "Spoorherhalingsrelais: Op zolang de sectie vrij is. Een as, een breuk of het wegvallen van de voeding laat het afvallen."
    en: "Track repeater relay: Up while the section is clear. An axle, a break or loss of supply drops it."
  "*TKR, *KR in spoor":
    nl: "Spoorsignaleringsrelais: Meldt aan het toestel dat de sectie bezet is."
    en: "Track indication relay: Tells the panel that the section is occupied."
  ESR ESR#:
    nl: "Rijrichtingshoudrelais oost: Valt af als een rijweg in oostelijke richting over de sectie is vastgelegd, en komt achter de trein weer op."
    en: "East stick relay: Drops when an eastbound route is locked over the section, and picks again behind the train."
  WSR WSR#:
    nl: "Rijrichtingshoudrelais west: Valt af als een rijweg in westelijke richting over de sectie is vastgelegd, en komt achter de trein weer op."
    en: "West stick relay: Drops when a westbound route is locked over the section, and picks again behind the train."
  SKR:
    nl: "Signaleringsrelais vastlegging: Meldt over de CVL dat een rijweg over de sectie is vastgelegd."
    en: "Route stick indication relay: Reports over the CVL that a route is locked over the section."
  "*PR in spoorstaaf":
    nl: "Spoorstaafrelais: Op zolang er geen as op deze geïsoleerde spoorstaaf of sectie staat."
    en: "Rail relay: Up while no axle stands on this insulated rail or section."

overweg:
  XR in overweg:
    nl: "Overwegrelais: Op zolang er geen trein nadert. Valt het af, dan gaat de overweg werken."
    en: "Crossing relay: Up while no train is coming. When it drops, the overweg starts to work."
  XPR in overweg:
    nl: "Overwegherhalingsrelais: Herhaalt de XR, en komt pas weer op als de tijdrelais in hun nulstand staan."
    en: "Crossing repeater relay: Repeats the XR, and picks again only when the time relays are back at zero."
  XAR in overweg:
    nl: "Vooraankondigingsrelais: Valt eerder af dan de XR en schakelt de gele voorijlende lichten in."
    en: "Advance crossing relay: Drops before the XR, and switches on the yellow advance lights."
  XATER XATEPR in overweg:
    nl: "Vertragingsrelais vooraankondiging: Valt vertraagd af, zodat de gele lichten eerder branden dan de rode."
    en: "Advance time element relay: Drops late, so that the yellow lights burn before the red ones."
  "[NESW]AR [NESW]AR# in overweg":
    nl: "Naderingsrelais: Valt af als een trein in de aankondigingsweg voor deze rijrichting is."
    en: "Approach relay: Drops while a train is in the approach for this direction of travel."
  "[NESW]PAR in overweg":
    nl: "Vroeg naderingsrelais: Valt af op een sectie die verder weg begint dan de aankondiging nodig heeft."
    en: "Primary approach relay: Drops on a section that begins further out than the aankondiging needs."
  "[NESW]LAR in overweg":
    nl: "Naderingsrelais lange aankondiging: Houdt een gesloten overweg dicht als een tweede trein te dichtbij is om nog te openen."
    en: "Long approach relay: Keeps a closed road shut when a second train is too near for it to open."
  "?PATER ?PATEPR ?PATEP#R in overweg":
    nl: "Vertragingsrelais aankondiging: Valt vertraagd af, zodat de overweg niet te vroeg gaat werken."
    en: "Approach time element relay: Drops late, so that the overweg does not start too early."
  "[NESW]SR X[NESW]SR in overweg balansschakeling":
    nl: "Rijrichtingshoudrelais: Komt op voor een trein in deze richting, en overbrugt de aankondigingsweg waarover hij wegrijdt."
    en: "Directional stick relay: Picks for a train going this way, and bridges the approach over which it leaves."
  TSR in overweg:
    nl: "Spoorhoudrelais: Onthoudt dat de trein de middensectie heeft bereden."
    en: "Track stick relay: Remembers that the train has run over the middensectie."
  "#TER in overweg":
    nl: "Bewakingstijdrelais: Laat de overweg werken als de balansschakeling te lang uit haar ruststand blijft."
    en: "Guard time element relay: Closes the road when the balansschakeling stays out of its rest for too long."
  XTER XTER# in overweg:
    nl: "Tijdrelais seinsturing: Meet hoe lang de overweg al werkt voordat het sein veilig mag komen."
    en: "Crossing time element relay: Measures how long the overweg has worked before the signal may clear."
  XTESR XTESR# in overweg:
    nl: "Tijdhoudrelais seinsturing: Onthoudt dat die tijd is verstreken, en laat het tijdrelais teruglopen."
    en: "Crossing time element stick relay: Remembers that the time has run, and lets the time relay go back."
  XCR in overweg:
    nl: "Overwegcontrolerelais: Op als beide bomen dicht zijn."
    en: "Crossing check relay: Up when both barriers are down."
  TER TEPR in overweg:
    nl: "Vertragingsrelais bomen: Valt vertraagd af, zodat de lichten branden voordat de bomen dalen."
    en: "Barrier time element relay: Drops late, so that the lights burn before the barriers fall."
  MCR MCR# XZR XZR# in overweg:
    nl: "Motorstuurrelais: Op om de boom te openen en open te houden. Valt het af, dan daalt de boom."
    en: "Motor control relay: Up to raise the barrier and hold it. When it drops, the barrier falls."
  XGNR in overweg:
    nl: "Lampenrelais: Op als de XR op is en beide bomen omhoog staan. Valt het af, dan knipperen de rode lichten."
    en: "Crossing gate normal relay: Up when the XR is up and both barriers are raised. When it drops, the red lights flash."
  XGNPR in overweg:
    nl: "Lampenherhalingsrelais: Herhaalt de XGNR."
    en: "Crossing gate normal repeater relay: Repeats the XGNR."
  XAGNR in overweg:
    nl: "Lampenrelais voorlichten: Valt het af, dan knipperen de gele voorijlende lichten."
    en: "Advance lights relay: When it drops, the yellow advance lights flash."
  XKTER in overweg:
    nl: "Storingstijdrelais: Valt af als de overweg minutenlang niet in rust is."
    en: "Fault time element relay: Drops when the overweg has not been at rest for minutes."
  POR in overweg:
    nl: "Spanningsbewakingsrelais: Valt af zonder netspanning, en zet de lampen op de batterij."
    en: "Power off relay: Drops without mains, and puts the lamps on the battery."
  XKPOR in overweg:
    nl: "Spanningsbewakingsrelais voorlichten: Meldt een storing als de gele lichten geen netspanning hebben."
    en: "Advance lights power off relay: Reports a fault when the yellow lights have no mains."
  POU in overweg:
    nl: "Batterijspanningsbewakingsunit: Valt af als de spanning van de batterij te laag wordt."
    en: "Power on unit: Drops when the voltage of the battery gets too low."
  POPU in overweg:
    nl: "Herhalingsrelais van de POU: Geeft een te lage batterijspanning door aan de XKTER."
    en: "Power on repeat unit: Passes a low battery on to the XKTER."
  PBSR in overweg:
    nl: "Drukknophoudrelais: Onthoudt dat de Haki met de knop is ingeschakeld, tot de trein de overweg berijdt."
    en: "Push button stick relay: Remembers that the Haki was started by its button, until the train is on the road."
  XSR in overweg:
    nl: "Overweghoudrelais: Valt af met de drukknop en komt achter de trein weer op. Zolang knipperen de lichten."
    en: "Crossing stick relay: Drops with the button and picks again behind the train. Until then the lights flash."

stop/door:
  STSR in stop en door:
    nl: "Stophoudrelais: Op zolang de volgende trein in dit blok er een is die bij de halte stopt."
    en: "Stop stick relay: Up while the next train in this block is one that calls at the halt."
  MNR:
    nl: "Nulstandrelais medewerkingskastje: Op met de sleutel in rust, zodat een sleutel die omgedraaid blijft niets doet."
    en: "Cooperation normal relay: Up with the key at rest, so that a key that is left turned does nothing."

storingsmelder:
  SB:
    nl: "Lijnrelais storingsmelder: Op zolang de lijnstroom normaal is, dus geen overweg een storing meldt."
    en: "Fault line relay: Up while the line current is normal, so that no overweg reports a fault."
  XKR in storingsmelder:
    nl: "Storingssignaleringsrelais: Valt af bij een storing, en schakelt lampje en zoemer in."
    en: "Crossing indication relay: Drops at a fault, and works the lamp and the buzzer."
  "#XKR #XKPR":
    nl: "Coderelais storingsmelder: Valt af als deze waarde meetelt in het nummer van de gestoorde overweg."
    en: "Crossing indication code relay: Drops when this value counts in the number of the overweg that has failed."
  XKSR:
    nl: "Afstelrelais storingsmelder: Komt op met de knop, en zet de zoemer af zolang de storing duurt."
    en: "Crossing indication stick relay: Picks with the button, and stops the buzzer while the fault lasts."

vasthouding:
  BR in spoorstaaf:
    nl: "Berijdingsrelais: Onthoudt dat een trein de geïsoleerde spoorstaaf en het railcontact heeft bereden."
    en: "Passage relay: Remembers that a train has run onto the insulated rail and its rail contact."
  VR in spoorstaaf:
    nl: "Vrijmakingsrelais: Geeft stroom aan venster of magneet als de laatste as de spoorstaaf heeft verlaten."
    en: "Release relay: Feeds the venster or the magnet once the last axle has left the rail."
  pal in mechaniek:
    nl: "Pal van het venster: Geen relais maar een bewegend deel. Op zolang het venster geblokt is."
    en: "Pawl of the venster: No relay but a moving part. Up while the venster is blocked."
  anker in mechaniek:
    nl: "Anker van de magneet: Aangetrokken als de trein voorbij is, tot het krukje is teruggelegd."
    en: "Armature of the magnet: Attracted once the train is past, until the krukje is put back."
  gezien in mechaniek:
    nl: "Waarneming van de tweede post: Geen relais. Op als de wachter de trein heeft zien komen."
    en: "What the second post has seen: No relay. Up once the wachter has seen the train come."
  inductor in mechaniek:
    nl: "Inductor van de tweede post: Geen relais. Op als de wachter het sluitsein heeft gezien en ontblokt."
    en: "Inductor of the second post: No relay. Up when the wachter has seen the tail signal and unblocks."

kruising:
  NR RR in kruising:
    nl: "Commandorelais van de kruising: Op als een rijweg deze tak vraagt. Sluit de andere tak uit."
    en: "Crossing command relay: Up while a route asks for this path. It shuts out the other path."
  NLR RLR:
    nl: "Vergrendelingsrelais van de kruising: Valt af als een rijweg over deze tak is vastgelegd."
    en: "Crossing lock relay: Drops when a route is locked over this path."

grendel:
  GPR:
    nl: "Grendelherhalingsrelais: Op als het grendel buiten gesloten is en zijn wissels normaal liggen."
    en: "Ground lock repeater relay: Up when the grendel outside is locked and its wissels lie normal."
  LR in grendel:
    nl: "Vergrendelingsrelais: Op zolang er geen rijweg over het grendel of de brug is vastgelegd."
    en: "Lock relay: Up while no route is locked over the grendel or the bridge."
  OGR:
    nl: "Ontgrendelrelais: Op als toestemming tot ontgrendelen is gegeven. Bekrachtigt de grendelmagneet."
    en: "Unlocking relay: Up once permission to unlock is given. It feeds the magnet of the grendel."
  GCR:
    nl: "Grendelcontrolerelais: Op als het grendel gesloten is en de toestemming is teruggenomen. Elke rijweg erover controleert dit."
    en: "Ground lock check relay: Up when the grendel is locked and permission is taken back. Every route over it checks this."
  LKR in grendel:
    nl: "Vergrendelingssignaleringsrelais: Meldt aan het toestel dat een rijweg het grendel vasthoudt."
    en: "Lock indication relay: Tells the panel that a route holds the grendel."

rangeergebied:
  VFR:
    nl: "Controlerelais vrijgave: Op als geen rijweg het vrijgeven van het gebied belet."
    en: "Area free relay: Up when no route stands in the way of handing the area over."
  VRR:
    nl: "Vrijgaverelais: Op als de treindienstleider toestemming tot rangeren heeft gegeven."
    en: "Shunting permission relay: Up once the treindienstleider has given permission to shunt."
  VNR:
    nl: "Normaalrelais vrijgave: Op zolang het gebied van de post is. Elke rijweg erdoor controleert dit."
    en: "Area normal relay: Up while the area belongs to the box. Every route through it checks this."
  RGR:
    nl: "Rangeerrelais: Op als de rangeerder de vrijgave heeft overgenomen. Geeft wit licht en plaatselijke bediening."
    en: "Shunting relay: Up once the rangeerder has taken the area over. It gives the white aspect and local working."
  GIR:
    nl: "Grendelindicatierelais: Meldt aan het toestel dat een grendel in het gebied open is."
    en: "Ground lock indication relay: Tells the panel that a grendel in the area is open."

baan:
  EAXR:
    nl: "Eindrelais zonder tegensein: Komt met de eindknop op als de voorbereiding tot hier is gekomen, en schakelt de 1e voltooiing in."
    en: "Exit relay without a tegensein: Picks with the eindknop once the voorbereiding has come this far, and starts the 1e voltooiing."
  BTPR:
    nl: "Baanvakherhalingsrelais: Op als alle secties van de vrije baan vrij zijn."
    en: "Block track repeater relay: Up when every section of the open line is clear."
  XLR:
    nl: "Uitrijvergrendelingsrelais: Valt af als een rijweg naar deze vrije baan is voorbereid of vastgelegd."
    en: "Exit lock relay: Drops when a route onto this open line is prepared or locked."
  IFR:
    nl: "Rijrichtingsrelais inkomend: Op als de rijrichting van de vrije baan naar dit station is."
    en: "Inward traffic relay: Up while the direction of the open line is towards this station."
  OFR:
    nl: "Rijrichtingsrelais uitgaand: Op als de rijrichting van de vrije baan van dit station af is."
    en: "Outward traffic relay: Up while the direction of the open line is away from this station."
  XHR:
    nl: "Uitrijrelais: Op als het buurstation de baan niet heeft en de grendels erop gesloten zijn."
    en: "Exit home relay: Up while the neighbour does not have the line and its grendels are locked."
  LZR:
    nl: "Stuurrelais linkerspoor: Op als de rijrichting voor linkerspoor is gevraagd, en tot de baan weer vrij is."
    en: "Left-track control relay: Up once the direction for left-track running is asked, and until the line is free again."
  UITR:
    nl: "Uitschakelrelais rijrichting: Op als de rijrichting is uitgeschakeld."
    en: "Direction off relay: Up while the direction of the line is switched off."
  UITSR:
    nl: "Uitschakelhoudrelais rijrichting: Onthoudt het uitschakelen tot de rijrichting terug is."
    en: "Direction off stick relay: Remembers the switching off until the direction is back."

keuzeknoppen:
  PBSR:
    nl: "Keuzeknophoudrelais: Onthoudt de gedrukte keuzeknop tot een seinknop wordt gedrukt."
    en: "Push button stick relay: Remembers the keuzeknop until a seinknop is pressed."
  PBPPR:
    nl: "Herhalingsrelais van alle seinknoppen: Komt vertraagd op na elke seinknop, en wist de keuze."
    en: "Repeater of all seinknoppen: Picks late after any seinknop, and wipes the choice."

station:
  POR:
    nl: "Spanningsbewakingsrelais: Op zolang alle voedingen en gelijkrichters werken."
    en: "Power off relay: Up while every supply and rectifier works."
  POSR:
    nl: "Spanningsbewakingshoudrelais: Valt af als de spoorstroom wegvalt en houdt alles vergrendeld tot de wissels zijn vrijgemaakt."
    en: "Power off stick relay: Drops when the track supply fails, and keeps all locked until wissels vrijmaken has run."
  VSR:
    nl: "Houdrelais wissels vrijmaken: Onthoudt het drukken van de knop en start het tijdrelais."
    en: "Release stick relay: Remembers that wissels vrijmaken was pressed, and starts the time relay."
  VTER:
    nl: "Tijdrelais wissels vrijmaken: Brengt na de wachttijd de POSR en de ASR's weer op."
    en: "Release time element relay: Picks the POSR and the ASRs again when the waiting time has run."
  CTPR:
    nl: "Knipperspanningsbewakingsrelais: Op zolang de codegever werkt. Zonder dit relais komt er geen knipperend seinbeeld."
    en: "Code transmitter repeater relay: Up while the codegever works. Without it no aspect can flash."
  GDR:
    nl: "Aardfoutrelais: Valt af bij een aardfout in de kabels."
    en: "Ground detector relay: Drops at an earth fault in the cables."
  DNR:
    nl: "Dag-nachtrelais: Op als de seinverlichting laag staat."
    en: "Day and night relay: Up while the signals are dimmed."
  WVR:
    nl: "Wisselverwarmingsrelais: Schakelt de wisselverwarming in."
    en: "Point heating relay: Switches the wisselverwarming on."
  WVTER:
    nl: "Tijdrelais wisselverwarming: Schakelt de verwarming na haar looptijd uit en laat de schel gaan."
    en: "Point heating time element relay: Cuts the heating out when its time has run, and rings the bell."
  POSKR:
    nl: "Signaleringsrelais wissels vrijmaken: Meldt over de CVL dat de spanning terug is en de wissels nog vergrendeld zijn."
    en: "Power off stick indication relay: Reports over the CVL that power is back and the wissels are still locked."
  POKR:
    nl: "Signaleringsrelais stroomvoorziening: Meldt over de CVL dat een voeding van de onderpost is gestoord."
    en: "Power off indication relay: Reports over the CVL that a supply of the onderpost has failed."
  "*KR":
    nl: "Signaleringsrelais: Herhaalt in de hoofdpost wat de CVL het laatst van het gelijknamige relais of contact heeft gemeld."
    en: "Indication relay: Repeats in the hoofdpost what the CVL last reported of the relay or contact that it is named after."
  POSZR:
    nl: "Stuurrelais wissels vrijmaken: Neemt in de onderpost de plaats van de knop in."
    en: "Release operating relay: Takes the place of the button wissels vrijmaken in the onderpost."
  ZR:
    nl: "Stuurrelais: Neemt in de onderpost de plaats van deze knop of schakelaar in."
    en: "Operating relay: Takes the place of this button or switch in the onderpost."
  SR in hoofdpost:
    nl: "Knophoudrelais: Onthoudt het drukken van de knop tot het commando is verzonden."
    en: "Button stick relay: Keeps a press of the button until its command has been sent."
  SPR in hoofdpost:
    nl: "Herhalingsrelais van het knophoudrelais: Komt op als het commando de lijn krijgt, zodat het één keer gaat."
    en: "Button stick repeater relay: Picks as the command gets the line, so that it goes once."
  PR in hoofdpost:
    nl: "Schakelaarherhalingsrelais: Volgt de schakelaar vertraagd, zodat omzetten een commando start."
    en: "Switch repeater relay: Follows the switch late, so that throwing it starts a command."
  SKPR:
    nl: "Startknopherhalingsrelais: Volgt de startknop vertraagd, zodat één keer drukken één start geeft."
    en: "Start button repeater relay: Follows the startknop late, so that one press gives one start."

cvl:
  CHR:
    nl: "Detectierelais: Op zolang het commando van deze groep op de lijn wacht."
    en: "Change relay: Up while this group's command waits for the line."
  CHR in cvl signalering onderpost:
    nl: "Detectierelais: Valt af als een signalering van deze groep verandert, en blijft af tot de groep de lijn krijgt."
    en: "Change relay: Drops when an indication of this group changes, and stays down until the group gets the line."
  ACHR:
    nl: "Detectierelais A: Op zolang dit gekoppelde seinteken op de lijn wacht."
    en: "Change relay A: Up while this gekoppeld seinteken waits for the line."
  BCHR:
    nl: "Detectierelais B: Onthoudt tijdens de eerste cyclus welke tweede cyclus moet volgen."
    en: "Change relay B: Remembers during the first cycle which second cycle must follow."
  BCHBPR:
    nl: "Herhalingsrelais van de BCHR-backcontacten: Valt af als een tweede cyclus wacht, zodat geen ander commando ertussen komt."
    en: "Change back repeater relay: Drops while a second cycle waits, so that no other command comes between."
  LCR:
    nl: "Oproeprelais: Op zolang deze groep de lijn heeft. Verbindt haar elementen met de zender."
    en: "Location call relay: Up while this group has the line. It connects its elements to the sender."
  ALCR:
    nl: "Oproeprelais A: Op tijdens de eerste cyclus van een gekoppeld seinteken."
    en: "Location call relay A: Up during the first cycle of a gekoppeld seinteken."
  BLCR:
    nl: "Oproeprelais B: Op tijdens de tweede cyclus van een gekoppeld seinteken."
    en: "Location call relay B: Up during the second cycle of a gekoppeld seinteken."
  LCS:
    nl: "Oproephoudrelais: Op zodra een groep de lijn heeft. Start de cyclus en laat de andere groepen wachten."
    en: "Location call stick relay: Up as soon as a group has the line. It starts the cycle and makes the other groups wait."
  CSPR:
    nl: "Controle-signaleringsrelais: Op als Controle signalering met de startknop van deze onderpost wordt bediend."
    en: "Checking stick repeater relay: Up while Controle signalering is worked with this onderpost's startknop."
  S1:
    nl: "Modulatorrelais 1: Zet een plus op de lijn."
    en: "Modulator relay 1: Puts a plus on the line."
  S2:
    nl: "Modulatorrelais 2: Zet een min op de lijn, ook in rust."
    en: "Modulator relay 2: Puts a minus on the line, also at rest."
  T:
    nl: "Vertragingsrelais: Op tijdens een commandocyclus. Laat het lampje Zenden branden."
    en: "Transfer relay: Up during a command cycle. It lights the lamp Zenden."
  CY:
    nl: "Werktoestandsrelais: Op tijdens een cyclus. Laat de codegever lopen."
    en: "Cycle relay: Up during a cycle. It lets the codegever swing."
  CYP:
    nl: "Werktoestandsherhalingsrelais: Op als de hoofdpost klaar is voor een nieuwe signaleringscyclus."
    en: "Cycle repeater relay: Up when the hoofdpost is ready for a new indication cycle."
  CT:
    nl: "Codegever: Slingert tijdens een cyclus. Elke halve slingering is één element."
    en: "Code transmitter: Swings during a cycle. Each half swing is one element."
  C#:
    nl: "Telrelais: C1 tot en met C10 komen om beurten op in de oneven stappen, en tellen zo de elementen."
    en: "Count relay: C1 to C10 pick in turn in the odd steps, and so count the elements."
  CP:
    nl: "Telherhalingsrelais: Wisselt in de even stappen en wijst het volgende telrelais aan."
    en: "Count repeater relay: Changes over in the even steps, and points to the next count relay."
  CPP:
    nl: "Herhalingsrelais van de CP: Op vanaf stap 2. Laat de telschakeling uitlopen nadat de CY is afgevallen."
    en: "Count repeater repeater relay: Up from step 2. It lets the count run out after the CY has dropped."
  ST2R:
    nl: "Startrelais: Onthoudt dat start 2 is ontvangen, en laat de codegever van de onderpost slingeren."
    en: "Start relay: Remembers that start 2 has come in, and lets the onderpost's codegever swing."
  HCTR:
    nl: "Herstelrelais codegever: Komt vertraagd op met Herstel commando, en zet de codegever in zijn ruststand."
    en: "Code transmitter reset relay: Picks late with Herstel commando, and puts the codegever back at rest."
  CTSR:
    nl: "Codegeverhoudrelais: Valt af als de spanning wegvalt. Tot Herstel commando gaat er dan niets uit."
    en: "Code transmitter stick relay: Drops when power fails. Nothing goes out then until Herstel commando."
  BZR:
    nl: "Zoemerrelais: Laat de zoemer gaan als Controle signalering is verzonden."
    en: "Buzzer relay: Sounds the buzzer once Controle signalering has been sent."
  POR in cvl commando hoofdpost:
    nl: "Spanningsbewakingsrelais hoofdpost: Valt af als de CVL-post alleen nog op de batterij werkt."
    en: "Hoofdpost power off relay: Drops when the CVL post runs on its battery alone."
  TN:
    nl: "Omschakelrelais: Op als de reservezender de synchronisatiefrequentie geeft."
    en: "Transfer relay: Up while the spare transmitter gives the synchronisation frequency."
  R#R:
    nl: "Ontvangrelais: Op zolang op dit kanaal een mark binnenkomt, ook in rust."
    en: "Receiver relay: Up while a mark comes in on this channel, also at rest."
  FP:
    nl: "Lijnrelais positief: Op in de onderpost zolang er een plus op de lijn staat."
    en: "Field positive relay: Up in the onderpost while there is a plus on the line."
  FN:
    nl: "Lijnrelais negatief: Op in de onderpost zolang er een min op de lijn staat."
    en: "Field negative relay: Up in the onderpost while there is a minus on the line."
  F1:
    nl: "Onderpostrelais 1: Herhaalt een plus voor de decodering."
    en: "Field relay 1: Repeats a plus for the decoding."
  F2:
    nl: "Onderpostrelais 2: Herhaalt tijdens een cyclus een min voor de decodering."
    en: "Field relay 2: Repeats a minus for the decoding, during a cycle."
  CO:
    nl: "Uitschakelrelais: Valt af als de lijn lang stroomloos is, en brengt de ontvanger in rust."
    en: "Clear out relay: Drops when the line stays dead, and brings the receiver to rest."
  LS:
    nl: "Onderpostkeuzerelais: Blijft op zolang de binnenkomende code die van deze onderpost is."
    en: "Location selection relay: Stays up as long as the incoming code is that of this onderpost."
  LSP:
    nl: "Onderpostkeuzeherhalingsrelais: Op als de hele code klopt, zodat het commando voor deze onderpost is."
    en: "Location selection repeater: Up once the whole code fits, so the command is for this onderpost."
  STR:
    nl: "Groepsrelais: Op als de binnenkomende groepscode deze groep aanwijst."
    en: "Station relay: Up when the incoming group code points to this group."
  AR:
    nl: "Afsluitrelais: Komt op als het sluitelement van een commando goed binnenkomt."
    en: "Closing relay: Picks when the closing element of a command comes in as it should."
  APR:
    nl: "Afsluitherhalingsrelais: Komt op in het stroomloze moment na het sluitelement."
    en: "Closing repeater relay: Picks in the dead moment after the closing element."
  UR:
    nl: "Uitvoeringsrelais: Geeft de elementen van een volledig commando door aan wissels en schakelaars."
    en: "Execution relay: Hands the elements of a complete command to the wissels and switches."
  UPR:
    nl: "Uitvoeringsherhalingsrelais: Geeft daarna de elementen door aan de seinen."
    en: "Execution repeater relay: Then hands the elements to the signals."
  E#:
    nl: "Elementrelais: Onthoudt dat dit element als plus binnenkwam, tot het commando is uitgevoerd."
    en: "Element relay: Remembers that this element came in as a plus, until the command is carried out."
  ATN:
    nl: "Omschakelrelais A: Op tijdens de eerste cyclus van een gekoppeld seinteken."
    en: "Transfer relay A: Up during the first cycle of a gekoppeld seinteken."
  BTN:
    nl: "Omschakelrelais B: Houdt de onderpost aan de lijn voor de tweede cyclus."
    en: "Transfer relay B: Keeps the onderpost on the line for the second cycle."
  BTNP:
    nl: "Omschakelherhalingsrelais B: Op tijdens de tweede cyclus van een gekoppeld seinteken."
    en: "Transfer repeater relay B: Up during the second cycle of a gekoppeld seinteken."
  R:
    nl: "Ontvangrelais: Op in de onderpost als er iets te melden is en de hoofdpost vrij is."
    en: "Receiver relay: Up in the onderpost when there is something to report and the hoofdpost is free."
  "#KPR":
    nl: "Signaleringsherhalingsrelais: Volgt de signalering van dit element vertraagd, zodat een verandering de CHR laat afvallen."
    en: "Indication repeater relay: Follows this element's indication late, so that a change drops the CHR."
  MS#R:
    nl: "Modulatorrelais: Op voor een space op dit kanaal, af voor een mark."
    en: "Mark space relay: Up for a space on this channel, down for a mark."
  "#SPR":
    nl: "Stapherhalingsrelais: Op tijdens dit element van een signaleringscyclus."
    en: "Step repeater relay: Up during this element of an indication cycle."
  LSR in cvl signalering hoofdpost:
    nl: "Onderpostkeuzerelais: Komt op als dit kanaal aan een signaleringscyclus meedoet."
    en: "Location selection relay: Picks when this channel takes part in an indication cycle."

storing:
  strikes struck spent:
    nl: "Hulprelais van een storing: Geen echt onderdeel. Het bepaalt alleen het moment van een storing op de lijn."
    en: "Helper of a fault: No real part. It only times a disturbance of the line."
