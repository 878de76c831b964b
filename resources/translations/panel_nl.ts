<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="nl">
<context>
    <name>Overweg</name>
    <message>
        <source>{thing} worked on the spot: {value}.</source>
        <translation>{thing} ter plaatse bediend: {value}.</translation>
    </message>
    <message>
        <source>The conductor of {thing} turns the key in {kastje}.</source>
        <translation>De conducteur van {thing} legt de sleutel in {kastje} om.</translation>
    </message>
    <message>
        <source>{thing} reaches {overweg} after {warning} of warning.</source>
        <translation>{thing} bereikt {overweg} na {warning} waarschuwing.</translation>
    </message>
    <message>
        <source>{thing} has run over {overweg} while it was open!</source>
        <translation>{thing} is over {overweg} gereden terwijl die open was!</translation>
    </message>
    <message>
        <source>warning</source>
        <translation>waarschuwt</translation>
    </message>
    <message>
        <source>closed</source>
        <translation>gesloten</translation>
    </message>
    <message>
        <source>falling</source>
        <translation>dalend</translation>
    </message>
    <message>
        <source>rising</source>
        <translation>stijgend</translation>
    </message>
    <message>
        <source>ringing</source>
        <translation>luidt</translation>
    </message>
    <message>
        <source>broken off</source>
        <translation>afgebroken</translation>
    </message>
</context>
<context>
    <name>Panel</name>
    <message>
        <source>click: press</source>
        <translation>klik: drukken</translation>
    </message>
    <message>
        <source>Shift+click: keep in</source>
        <translation>Shift+klik: ingedrukt houden</translation>
    </message>
    <message>
        <source>Ctrl+click: gevaarteken</source>
        <translation>Ctrl+klik: gevaarteken</translation>
    </message>
    <message>
        <source>Enter: press</source>
        <translation>Enter: drukken</translation>
    </message>
    <message>
        <source>Delete: pull (cancel)</source>
        <translation>Delete: uittrekken (herroepen)</translation>
    </message>
    <message>
        <source>Shift+Up or Shift+Down: turn or throw</source>
        <translation>Shift+pijl omhoog of omlaag: draaien of omleggen</translation>
    </message>
    <message>
        <source>Shift+Enter: keep in</source>
        <translation>Shift+Enter: ingedrukt houden</translation>
    </message>
    <message>
        <source>Ctrl+Enter: gevaarteken</source>
        <translation>Ctrl+Enter: gevaarteken</translation>
    </message>
    <message>
        <source>Wissel {0} lies in sectie {1}.</source>
        <translation>Wissel {0} ligt in sectie {1}.</translation>
    </message>
    <message>
        <source>The button is in.</source>
        <translation>De knop is ingedrukt.</translation>
    </message>
    <message>
        <source>The button is pulled out.</source>
        <translation>De knop is uitgetrokken.</translation>
    </message>
    <message>
        <source>It carries a gevaarteken: do not work it.</source>
        <translation>Er zit een gevaarteken op: niet bedienen.</translation>
    </message>
    <message>
        <source>Blue: the route has track without overhead wire.</source>
        <translation>Blauw: de rijweg heeft spoor zonder bovenleiding.</translation>
    </message>
    <message>
        <source>Blue mark: some routes to here have track without overhead wire.</source>
        <translation>Blauw merkteken: sommige rijwegen hierheen hebben spoor zonder bovenleiding.</translation>
    </message>
    <message>
        <source>Black ring: for routes from left to right.</source>
        <translation>Zwarte ring: voor rijwegen van links naar rechts.</translation>
    </message>
    <message>
        <source>White ring: for routes from right to left.</source>
        <translation>Witte ring: voor rijwegen van rechts naar links.</translation>
    </message>
    <message>
        <source>Press it last, to end a route here.</source>
        <translation>Druk deze als laatste, om een rijweg hier te laten eindigen.</translation>
    </message>
    <message>
        <source>Red: towards verkeerd spoor, on sight only.</source>
        <translation>Rood: naar verkeerd spoor, alleen op zicht.</translation>
    </message>
    <message>
        <source>The next seinknop begins a normal route.</source>
        <translation>De volgende seinknop begint een normale rijweg.</translation>
    </message>
    <message>
        <source>The next seinknop begins a route on sight.</source>
        <translation>De volgende seinknop begint een rijweg op zicht.</translation>
    </message>
    <message>
        <source>The next seinknop begins a route with its signal on automatic.</source>
        <translation>De volgende seinknop begint een rijweg met het sein in de automaat.</translation>
    </message>
    <message>
        <source>The next seinknop cancels the route from its signal.</source>
        <translation>De volgende seinknop herroept de rijweg vanaf dat sein.</translation>
    </message>
    <message>
        <source>Press it first.</source>
        <translation>Druk deze als eerste.</translation>
    </message>
    <message>
        <source>Stops the buzzer when a train announces itself.</source>
        <translation>Zet de zoemer af als een trein zich aankondigt.</translation>
    </message>
    <message>
        <source>Dark: no train is waiting for a route.</source>
        <translation>Gedoofd: geen trein wacht op een rijweg.</translation>
    </message>
    <message>
        <source>Yellow: a train announces itself. Set a route; the aankondigingsknop stops the buzzer.</source>
        <translation>Geel: een trein kondigt zich aan. Stel een rijweg in; de aankondigingsknop zet de zoemer af.</translation>
    </message>
    <message>
        <source>Frees the wissels after a supply failure.</source>
        <translation>Maakt de wissels vrij na een stroomstoring.</translation>
    </message>
    <message>
        <source>Dark: needed only after a supply failure.</source>
        <translation>Gedoofd: alleen nodig na een stroomstoring.</translation>
    </message>
    <message>
        <source>Green: the supply is back. The wissels come free {0} s after the press.</source>
        <translation>Groen: de spanning is terug. De wissels komen {0} s na het drukken vrij.</translation>
    </message>
    <message>
        <source>Dark.</source>
        <translation>Gedoofd.</translation>
    </message>
    <message>
        <source>Lit.</source>
        <translation>Brandt.</translation>
    </message>
    <message>
        <source>White: chosen.</source>
        <translation>Wit: gekozen.</translation>
    </message>
    <message>
        <source>Dark: not chosen.</source>
        <translation>Gedoofd: niet gekozen.</translation>
    </message>
    <message>
        <source>Dark: no train is reported from afar.</source>
        <translation>Gedoofd: er is geen trein vooraangekondigd.</translation>
    </message>
    <message>
        <source>Yellow: a train is on its way to this station.</source>
        <translation>Geel: er is een trein onderweg naar dit station.</translation>
    </message>
    <message>
        <source>Dark: the power supply has a fault.</source>
        <translation>Gedoofd: de stroomvoorziening is gestoord.</translation>
    </message>
    <message>
        <source>Green: the power supply is in order.</source>
        <translation>Groen: de stroomvoorziening is in orde.</translation>
    </message>
    <message>
        <source>Dark: no fault in the power supply.</source>
        <translation>Gedoofd: geen storing in de stroomvoorziening.</translation>
    </message>
    <message>
        <source>Red: the power supply has a fault. Report it to the csp at once.</source>
        <translation>Rood: de stroomvoorziening is gestoord. Meld dit direct aan de csp.</translation>
    </message>
    <message>
        <source>Dark: no earth fault.</source>
        <translation>Gedoofd: geen aardfout.</translation>
    </message>
    <message>
        <source>White: a cable has an earth fault. Work as usual, and report it.</source>
        <translation>Wit: een kabel heeft een aardfout. Bedien zoals altijd, en meld het.</translation>
    </message>
    <message>
        <source>Dark: the signals can flash.</source>
        <translation>Gedoofd: de seinen kunnen knipperen.</translation>
    </message>
    <message>
        <source>Red: the signals cannot flash, so an on-sight signal may stay at stop.</source>
        <translation>Rood: de seinen kunnen niet knipperen, dus een sein op zicht kan stop blijven tonen.</translation>
    </message>
    <message>
        <source>Flashing: the heating has cut out after 10 hours. Switch it off.</source>
        <translation>Knippert: de verwarming is na 10 uur uitgeschakeld. Zet de schakelaar op UIT.</translation>
    </message>
    <message>
        <source>White: the wissels are being heated.</source>
        <translation>Wit: de wissels worden verwarmd.</translation>
    </message>
    <message>
        <source>Dark: the heating is off.</source>
        <translation>Gedoofd: de verwarming is uit.</translation>
    </message>
    <message>
        <source>Silent.</source>
        <translation>Stil.</translation>
    </message>
    <message>
        <source>Sounding: press the aankondigingsknop that is lit.</source>
        <translation>Klinkt: druk de aankondigingsknop die brandt.</translation>
    </message>
    <message>
        <source>Sounding: a train is on its way to this station.</source>
        <translation>Klinkt: er is een trein onderweg naar dit station.</translation>
    </message>
    <message>
        <source>Sounding: switch the wisselverwarming off.</source>
        <translation>Klinkt: zet de wisselverwarming uit.</translation>
    </message>
    <message>
        <source>Sounding: throw the switch ZOEMER.</source>
        <translation>Klinkt: leg de schakelaar ZOEMER om.</translation>
    </message>
    <message>
        <source>Sounding: let go of the switch. If it goes on, use HERSTEL COMMANDO.</source>
        <translation>Klinkt: laat de schakelaar los. Gaat hij door, gebruik dan HERSTEL COMMANDO.</translation>
    </message>
    <message>
        <source>Sounding.</source>
        <translation>Klinkt.</translation>
    </message>
    <message>
        <source>drag up or down, or click that half: throw</source>
        <translation>sleep omhoog of omlaag, of klik op die helft: omleggen</translation>
    </message>
    <message>
        <source>Up: the buzzer sounds when the supply fails.</source>
        <translation>Boven: de zoemer klinkt als de stroomvoorziening uitvalt.</translation>
    </message>
    <message>
        <source>Down: the buzzer sounds when the supply is in order again.</source>
        <translation>Beneden: de zoemer klinkt als de stroomvoorziening weer in orde is.</translation>
    </message>
    <message>
        <source>click, or drag up or down: throw</source>
        <translation>klik, of sleep omhoog of omlaag: omleggen</translation>
    </message>
    <message>
        <source>click, or drag up or down: turn</source>
        <translation>klik, of sleep omhoog of omlaag: draaien</translation>
    </message>
    <message>
        <source>HOOG: the signals burn at full strength, for daytime and fog.</source>
        <translation>HOOG: de seinen branden op volle sterkte, voor overdag en bij mist.</translation>
    </message>
    <message>
        <source>LAAG: the signals are dimmed, for a clear night.</source>
        <translation>LAAG: de seinen zijn gedimd, voor een heldere nacht.</translation>
    </message>
    <message>
        <source>{0}: the brightness of the lamps on this panel.</source>
        <translation>{0}: de lichtsterkte van de lampjes op dit tableau.</translation>
    </message>
    <message>
        <source>AAN: the wissels are heated, for 10 hours at most.</source>
        <translation>AAN: de wissels worden verwarmd, ten hoogste 10 uur.</translation>
    </message>
    <message>
        <source>UIT: the wissels are not heated.</source>
        <translation>UIT: de wissels worden niet verwarmd.</translation>
    </message>
    <message>
        <source>Red reminders for buttons and wisselsleutels that must not be worked.</source>
        <translation>Rode geheugensteuntjes voor knoppen en wisselsleutels die niet bediend mogen worden.</translation>
    </message>
    <message>
        <source>drag one onto a button or key</source>
        <translation>sleep er een naar een knop of sleutel</translation>
    </message>
    <message>
        <source>Ctrl+click there: take it off again</source>
        <translation>Ctrl+klik daar: weer afnemen</translation>
    </message>
    <message>
        <source>Red: the signal is worked, but still shows stop.</source>
        <translation>Rood: het sein is bediend, maar toont nog stop.</translation>
    </message>
    <message>
        <source>Flashing red: the signal is worked with BS, but still shows stop.</source>
        <translation>Rood knipperlicht: het sein is bediend met BS, maar toont nog stop.</translation>
    </message>
    <message>
        <source>Yellow: the signal shows yellow or better.</source>
        <translation>Geel: het sein toont geel of beter.</translation>
    </message>
    <message>
        <source>Flashing yellow: the signal shows rijden op zicht.</source>
        <translation>Geel knipperlicht: het sein toont rijden op zicht.</translation>
    </message>
    <message>
        <source>Dark: the signal is not worked.</source>
        <translation>Gedoofd: het sein is niet bediend.</translation>
    </message>
    <message>
        <source>A dwarf signal.</source>
        <translation>Een dwergsein.</translation>
    </message>
    <message>
        <source>It goes with the keuzeknoppen {0}.</source>
        <translation>Hierbij horen de keuzeknoppen {0}.</translation>
    </message>
    <message>
        <source>Dot up: automatic. Turn it back to cancel.</source>
        <translation>Stip boven: automatisch. Draai terug om te herroepen.</translation>
    </message>
    <message>
        <source>Dot down: on sight. Turn it back to cancel.</source>
        <translation>Stip onder: op zicht. Draai terug om te herroepen.</translation>
    </message>
    <message>
        <source>drag down: turn back</source>
        <translation>sleep omlaag: terugdraaien</translation>
    </message>
    <message>
        <source>drag up: turn back</source>
        <translation>sleep omhoog: terugdraaien</translation>
    </message>
    <message>
        <source>right click: pull (cancel)</source>
        <translation>rechtsklik: uittrekken (herroepen)</translation>
    </message>
    <message>
        <source>drag up: automatic</source>
        <translation>sleep omhoog: automatisch</translation>
    </message>
    <message>
        <source>drag down: on sight</source>
        <translation>sleep omlaag: op zicht</translation>
    </message>
    <message>
        <source>Begins a route after a keuzeknop, and otherwise ends one.</source>
        <translation>Begint een rijweg na een keuzeknop, en dient anders als eindknop.</translation>
    </message>
    <message>
        <source>The dot: AUT is possible.</source>
        <translation>De stip: AUT is mogelijk.</translation>
    </message>
    <message>
        <source>A warning signal.</source>
        <translation>Een voorsein.</translation>
    </message>
    <message>
        <source>An automatic block signal.</source>
        <translation>Een automatisch bloksein.</translation>
    </message>
    <message>
        <source>This signal works by itself, and has no button or lamp here.</source>
        <translation>Dit sein werkt vanzelf, en heeft hier geen knop of lampje.</translation>
    </message>
    <message>
        <source>Dark: the section is reported clear.</source>
        <translation>Gedoofd: de sectie is vrij gemeld.</translation>
    </message>
    <message>
        <source>Lit: the section is reported occupied.</source>
        <translation>Brandt: de sectie is bezet gemeld.</translation>
    </message>
    <message>
        <source>Dark: the way through this section runs over other track.</source>
        <translation>Gedoofd: de weg door deze sectie loopt over ander spoor.</translation>
    </message>
    <message>
        <source>Dark: the section is reported clear, and is in no route.</source>
        <translation>Gedoofd: de sectie is vrij gemeld, en ligt niet in een rijweg.</translation>
    </message>
    <message>
        <source>Green: the section is in a route, and is reported clear.</source>
        <translation>Groen: de sectie ligt in een rijweg, en is vrij gemeld.</translation>
    </message>
    <message>
        <source>Yellow: the section is reported occupied.</source>
        <translation>Geel: de sectie is bezet gemeld.</translation>
    </message>
    <message>
        <source>An insulated joint: a section ends here. A thin line has no detection.</source>
        <translation>Hier eindigt een sectie. Een dunne lijn is niet geïsoleerd spoor.</translation>
    </message>
    <message>
        <source>Wissel {0} stays locked until the sections on both sides are clear.</source>
        <translation>Wissel {0} blijft vastgelegd tot de secties aan beide zijden vrij zijn.</translation>
    </message>
    <message>
        <source>A buffer stop.</source>
        <translation>Hier eindigt het spoor.</translation>
    </message>
    <message>
        <source>The normal leg.</source>
        <translation>Het been van de normale stand.</translation>
    </message>
    <message>
        <source>The reverse leg.</source>
        <translation>Het been van de omgelegde stand.</translation>
    </message>
    <message>
        <source>Red: the wissel lies this way and is locked.</source>
        <translation>Rood: het wissel ligt in deze stand en is vergrendeld.</translation>
    </message>
    <message>
        <source>Green: the wissel lies this way and is locked.</source>
        <translation>Groen: het wissel ligt in deze stand en is vergrendeld.</translation>
    </message>
    <message>
        <source>Yellow: the wissel lies this way and is occupied.</source>
        <translation>Geel: het wissel ligt in deze stand en is bezet.</translation>
    </message>
    <message>
        <source>Dark: the wissel is not locked this way.</source>
        <translation>Gedoofd: het wissel is niet in deze stand vergrendeld.</translation>
    </message>
    <message>
        <source>Flashing: the wissel is sent this way, but not detected there.</source>
        <translation>Knippert: het wissel is naar deze stand gestuurd, maar ligt daar niet in de controle.</translation>
    </message>
    <message>
        <source>The wissel was last sent to reverse.</source>
        <translation>Het wissel is het laatst naar de omgelegde stand gestuurd.</translation>
    </message>
    <message>
        <source>The wissel was last sent to normal.</source>
        <translation>Het wissel is het laatst naar de normale stand gestuurd.</translation>
    </message>
    <message>
        <source>This does not prove how the blades lie.</source>
        <translation>Dit bewijst niet hoe de tongen liggen.</translation>
    </message>
    <message>
        <source>Dark: the wissel is free.</source>
        <translation>Gedoofd: het wissel is vrij.</translation>
    </message>
    <message>
        <source>Red: the wissel is locked by a route, a vehicle or its key.</source>
        <translation>Rood: het wissel is vergrendeld door een rijweg, een voertuig of de wisselsleutel.</translation>
    </message>
    <message>
        <source>Dark: the wissel lies as it was sent.</source>
        <translation>Gedoofd: het wissel ligt zoals het gestuurd is.</translation>
    </message>
    <message>
        <source>Flashing: the wissel is running, or has not reached its lie.</source>
        <translation>Knippert: het wissel loopt om, of heeft de eindstand niet bereikt.</translation>
    </message>
    <message>
        <source>Up: asks for the reverse lie ({0}), and holds the wissel.</source>
        <translation>Boven: vraagt de omgelegde stand ({0}), en houdt het wissel vast.</translation>
    </message>
    <message>
        <source>Down: asks for the normal lie, and holds the wissel.</source>
        <translation>Beneden: vraagt de normale stand, en houdt het wissel vast.</translation>
    </message>
    <message>
        <source>Middle: routes work the wissel. Up is reverse, down is normal.</source>
        <translation>Midden: rijwegen sturen het wissel. Boven is omgelegd, beneden is normaal.</translation>
    </message>
    <message>
        <source>Outside: what the treindienstleider cannot see</source>
        <translation>Buiten: wat de treindienstleider niet ziet</translation>
    </message>
    <message>
        <source>Move with Tab or the arrow keys, or type the number of a signal. F1 explains.</source>
        <translation>Ga verder met Tab of de pijltoetsen, of typ het nummer van een sein. F1 geeft uitleg.</translation>
    </message>
    <message>
        <source>Set for right running, towards this station.</source>
        <translation>Staat voor rechts rijden, naar dit station toe.</translation>
    </message>
    <message>
        <source>Set for left running, away from this station.</source>
        <translation>Staat voor links rijden, van dit station af.</translation>
    </message>
    <message>
        <source>Red: the line is occupied or in a route, and cannot be turned.</source>
        <translation>Rood: het spoor is bezet of ligt in een rijweg; de rijrichting kan niet worden gewisseld.</translation>
    </message>
    <message>
        <source>Flashing: the direction is being changed.</source>
        <translation>Knippert: de rijrichting wordt gewisseld.</translation>
    </message>
    <message>
        <source>Dark: the direction can be changed.</source>
        <translation>Gedoofd: de rijrichting kan worden gewisseld.</translation>
    </message>
    <message>
        <source>For emergencies: turn it to switch the left direction off.</source>
        <translation>Noodvoorziening: draai hem om de rijrichting voor links rijden uit te schakelen.</translation>
    </message>
    <message>
        <source>Turned. Turn it back when the line is clear.</source>
        <translation>Gedraaid. Draai hem terug als het spoor onbezet is.</translation>
    </message>
    <message>
        <source>White: the line has no direction.</source>
        <translation>Wit: het spoor heeft geen rijrichting.</translation>
    </message>
    <message>
        <source>Flashing: the left direction is being switched off or on.</source>
        <translation>Knippert: de rijrichting voor links rijden wordt uit- of ingeschakeld.</translation>
    </message>
    <message>
        <source>Dark: the direction is not switched off.</source>
        <translation>Gedoofd: de rijrichting is niet uitgeschakeld.</translation>
    </message>
    <message>
        <source>Dark: a route can be set onto the line.</source>
        <translation>Gedoofd: er kan een rijweg naar de vrije baan worden ingesteld.</translation>
    </message>
    <message>
        <source>Red: the neighbour has the line, or a grendel on it is not locked.</source>
        <translation>Rood: de nevenpost heeft de rijrichting, of een grendel op de vrije baan is niet gegrendeld.</translation>
    </message>
    <message>
        <source>Flashing: the neighbour has switched the direction off.</source>
        <translation>Knippert: de nevenpost heeft de rijrichting uitgeschakeld.</translation>
    </message>
    <message>
        <source>White: the line is set towards this station.</source>
        <translation>Wit: de rijrichting is naar dit station toe.</translation>
    </message>
    <message>
        <source>White: the line is set away from this station.</source>
        <translation>Wit: de rijrichting is van dit station af.</translation>
    </message>
    <message>
        <source>Dark: the line is not set this way.</source>
        <translation>Gedoofd: deze rijrichting is niet ingesteld.</translation>
    </message>
    <message>
        <source>Detection for indication only: routes to here are on sight.</source>
        <translation>Alleen voor melding geïsoleerd: rijwegen hierheen zijn op zicht.</translation>
    </message>
    <message>
        <source>Track with detection.</source>
        <translation>Geïsoleerd spoor.</translation>
    </message>
    <message>
        <source>Track without detection: routes to here are on sight.</source>
        <translation>Spoor zonder detectie: rijwegen hierheen zijn op zicht.</translation>
    </message>
    <message>
        <source>A flat crossing in sectie {0}: one route over it bars the other.</source>
        <translation>Een kruising in sectie {0}: de ene rijweg erover sluit de andere uit.</translation>
    </message>
    <message>
        <source>Its normal lie is the curved one.</source>
        <translation>De normale stand is de afbuigende.</translation>
    </message>
    <message>
        <source>Coupled with {0}.</source>
        <translation>Gekoppeld met {0}.</translation>
    </message>
    <message>
        <source>Locked by grendel {0}.</source>
        <translation>Vastgelegd door grendel {0}.</translation>
    </message>
    <message>
        <source>Worked by routes and by its wisselsleutel.</source>
        <translation>Wordt bediend door rijwegen en door zijn wisselsleutel.</translation>
    </message>
    <message>
        <source>A hand wissel, thrown on the spot.</source>
        <translation>Een handwissel, dat ter plaatse wordt omgelegd.</translation>
    </message>
    <message>
        <source>An ontspoortong: it derails in its normal lie, and is passed in reverse.</source>
        <translation>Een ontspoortong: ontspoort in de normale stand en wordt omgelegd bereden.</translation>
    </message>
    <message>
        <source>One half of an Engels wissel.</source>
        <translation>Een helft van een Engels wissel.</translation>
    </message>
    <message>
        <source>One half of a half Engels wissel.</source>
        <translation>Een helft van een half Engels wissel.</translation>
    </message>
    <message>
        <source>A train can turn off on the side of the arrows only.</source>
        <translation>Een trein kan alleen aan de kant van de pijlen afbuigen.</translation>
    </message>
    <message>
        <source>A movable bridge. Routes over it need it shut and locked.</source>
        <translation>Een beweegbare brug. Voor een rijweg erover moet zij gesloten en gegrendeld zijn.</translation>
    </message>
    <message>
        <source>Dot down: it may be unlocked on the spot.</source>
        <translation>Stip omlaag: ter plaatse mag worden ontgrendeld.</translation>
    </message>
    <message>
        <source>Turn the dot down to let it be unlocked on the spot.</source>
        <translation>Draai de stip omlaag om ter plaatse te laten ontgrendelen.</translation>
    </message>
    <message>
        <source>Red: a route holds it, so it cannot be freed.</source>
        <translation>Rood: vastgelegd door een rijweg; vrijmaken kan niet.</translation>
    </message>
    <message>
        <source>White: it is unlocked outside.</source>
        <translation>Wit: buiten is ontgrendeld.</translation>
    </message>
    <message>
        <source>Flashing: freed but locked outside, or taken back while not locked.</source>
        <translation>Knippert: vrijgemaakt maar buiten gegrendeld, of teruggenomen terwijl niet is gegrendeld.</translation>
    </message>
    <message>
        <source>Dark: locked, and in no route.</source>
        <translation>Gedoofd: gegrendeld, en niet in een rijweg.</translation>
    </message>
    <message>
        <source>Turn it to hand signals {0} to the shunter.</source>
        <translation>Draai hem om de seinen {0} aan de rangeerder over te geven.</translation>
    </message>
    <message>
        <source>Turned: shunting is allowed at signals {0}.</source>
        <translation>Gedraaid: rangeren is vrijgegeven bij de seinen {0}.</translation>
    </message>
    <message>
        <source>Red: a route or a locked wissel prevents the vrijgave.</source>
        <translation>Rood: een rijweg of een vastgelegd wissel belet de vrijgave.</translation>
    </message>
    <message>
        <source>White: the shunter has the area.</source>
        <translation>Wit: de rangeerder heeft het gebied.</translation>
    </message>
    <message>
        <source>Flashing: the area is being handed over, or back.</source>
        <translation>Knippert: het gebied wordt overgegeven of teruggenomen.</translation>
    </message>
    <message>
        <source>Dark: the area is worked from here.</source>
        <translation>Gedoofd: het gebied wordt van hier uit bediend.</translation>
    </message>
    <message>
        <source>Flashing: a grendel of the area is out of order.</source>
        <translation>Knippert: een grendel van het gebied is gestoord.</translation>
    </message>
    <message>
        <source>White: the shunter has unlocked a grendel.</source>
        <translation>Wit: de rangeerder heeft een grendel ontgrendeld.</translation>
    </message>
    <message>
        <source>Dark: the grendels of the area are locked.</source>
        <translation>Gedoofd: de grendels van het gebied zijn gegrendeld.</translation>
    </message>
    <message>
        <source>Find by name (Ctrl+F)</source>
        <translation>Zoek op naam (Ctrl+F)</translation>
    </message>
    <message>
        <source>The whole panel: click or drag to go there.</source>
        <translation>Het hele tableau: klik of sleep om erheen te gaan.</translation>
    </message>
    <message>
        <source>Nothing on this panel has that name.</source>
        <translation>Niets op dit tableau heet zo.</translation>
    </message>
    <message>
        <source>Dark: no command is being sent.</source>
        <translation>Gedoofd: er wordt geen commando gezonden.</translation>
    </message>
    <message>
        <source>White: a command is on its way. That takes a few seconds at most.</source>
        <translation>Wit: er is een commando onderweg. Dat duurt hooguit een paar seconden.</translation>
    </message>
    <message>
        <source>Dark: nothing is coming in. The panel shows what was last received.</source>
        <translation>Gedoofd: er komt niets binnen. Het tableau toont wat het laatst is ontvangen.</translation>
    </message>
    <message>
        <source>White: indications are coming in, so the panel may be behind.</source>
        <translation>Wit: er komt signalering binnen, dus het tableau kan achterlopen.</translation>
    </message>
    <message>
        <source>{0}: the carrier in use. Change over if no indications come in.</source>
        <translation>{0}: de draaggolf die in dienst is. Schakel om als er geen signalering binnenkomt.</translation>
    </message>
    <message>
        <source>Keep it in with CONTROLE SIGNALERING to get all its indications again.</source>
        <translation>Houd hem ingedrukt bij CONTROLE SIGNALERING om alle signaleringen opnieuw te ontvangen.</translation>
    </message>
    <message>
        <source>Sends the keys and switches of this station.</source>
        <translation>Zendt de sleutels en schakelaars van dit emplacement.</translation>
    </message>
    <message>
        <source>Drops the commands that are still waiting for the line.</source>
        <translation>Laat de commando&apos;s vervallen die nog op de lijn wachten.</translation>
    </message>
    <message>
        <source>Hold it, with a startknop kept in, until the buzzer sounds.</source>
        <translation>Houd hem vast, met een startknop ingedrukt, tot de zoemer gaat.</translation>
    </message>
    <message>
        <source>If ZENDEN stays lit, hold it until the buzzer sounds.</source>
        <translation>Blijft ZENDEN branden, houd hem dan vast tot de zoemer gaat.</translation>
    </message>
    <message>
        <source>If ONTVANGEN stays lit, hold it until that goes out.</source>
        <translation>Blijft ONTVANGEN branden, houd hem dan vast tot het dooft.</translation>
    </message>
    <message>
        <source>click: hold it over; click again: let go</source>
        <translation>klik: vasthouden; nog een klik: loslaten</translation>
    </message>
    <message>
        <source>Flashing lights and bells, worked by the train.</source>
        <translation>Knipperlichten en schellen, door de trein bediend.</translation>
    </message>
    <message>
        <source>Half barriers, lights and bells, worked by the train.</source>
        <translation>Halve bomen, lichten en schellen, door de trein bediend.</translation>
    </message>
    <message>
        <source>Flashing lights, which the shunter switches on.</source>
        <translation>Knipperlichten, die de rangeerder inschakelt.</translation>
    </message>
    <message>
        <source>Barriers and bells on a path, worked by the train.</source>
        <translation>Bomen en schellen bij een overpad, door de trein bediend.</translation>
    </message>
    <message>
        <source>With a train before it, sein {0} waits for the road to be warned.</source>
        <translation>Met een trein ervoor wacht sein {0} tot het wegverkeer is gewaarschuwd.</translation>
    </message>
    <message>
        <source>Number {0} on storingsmelder {1}.</source>
        <translation>Nummer {0} op storingsmelder {1}.</translation>
    </message>
    <message>
        <source>For every train but a passenger train that stops.</source>
        <translation>Voor elke trein, behalve een reizigerstrein die stopt.</translation>
    </message>
    <message>
        <source>For a passenger train that stops: the road stays open until its conductor turns the key.</source>
        <translation>Voor een reizigerstrein die stopt: de overweg blijft open tot de conducteur de sleutel omlegt.</translation>
    </message>
    <message>
        <source>For a passenger train that stops: the road stays open while it stands there.</source>
        <translation>Voor een reizigerstrein die stopt: de overweg blijft open terwijl hij er staat.</translation>
    </message>
    <message>
        <source>Press it between beginning a route at sein {0} and ending it.</source>
        <translation>Druk hem tussen het begin van een rijweg bij sein {0} en het eind.</translation>
    </message>
    <message>
        <source>Number {0} is not in use, so two overwegen or more have a fault.</source>
        <translation>Nummer {0} is niet in gebruik, dus zijn er twee of meer overwegen gestoord.</translation>
    </message>
    <message>
        <source>Number {0}: overweg {1} has a fault, unless two others have at once. Warn the drivers, the police and the csp.</source>
        <translation>Nummer {0}: overweg {1} is gestoord, tenzij twee andere dat tegelijk zijn. Waarschuw de machinisten, de politie en de csp.</translation>
    </message>
    <message>
        <source>The line or its supply has failed, or several overwegen have. Tell the csp.</source>
        <translation>De lijn of haar voeding is gestoord, of meerdere overwegen zijn dat. Meld het aan de csp.</translation>
    </message>
    <message>
        <source>IN: no overweg reports a fault.</source>
        <translation>IN: geen overweg meldt een storing.</translation>
    </message>
    <message>
        <source>Dark: it lights when overweg {0} has had a fault for 5 minutes.</source>
        <translation>Gedoofd: het gaat branden als overweg {0} 5 minuten gestoord is.</translation>
    </message>
    <message>
        <source>Dark: not in use.</source>
        <translation>Gedoofd: niet in gebruik.</translation>
    </message>
    <message>
        <source>Dark: the line to the overwegen is in order.</source>
        <translation>Gedoofd: de lijn naar de overwegen is in orde.</translation>
    </message>
    <message>
        <source>Dark: no overweg reports a fault.</source>
        <translation>Gedoofd: geen overweg meldt een storing.</translation>
    </message>
    <message>
        <source>Red: read from the meter which overweg has a fault.</source>
        <translation>Rood: lees op de meter af welke overweg gestoord is.</translation>
    </message>
    <message>
        <source>Up: the buzzer sounds when an overweg reports a fault.</source>
        <translation>Omhoog: de zoemer gaat als een overweg een storing meldt.</translation>
    </message>
    <message>
        <source>Down: the buzzer sounds when the fault is over.</source>
        <translation>Omlaag: de zoemer gaat als de storing voorbij is.</translation>
    </message>
    <message>
        <source>Press it to silence the buzzer.</source>
        <translation>Druk hem om de zoemer af te stellen.</translation>
    </message>
    <message>
        <source>Green: no overweg reports a fault.</source>
        <translation>Groen: geen overweg meldt een storing.</translation>
    </message>
    <message>
        <source>Dark: there is a fault. If no lamp is lit, it is in the melder itself.</source>
        <translation>Gedoofd: er is een storing. Brandt er geen lampje, dan zit die in de melder zelf.</translation>
    </message>
    <message>
        <source>Sounding: read the storingsmelder, and silence it with AFSTELLEN.</source>
        <translation>Gaat over: lees de storingsmelder af, en druk of leg AFSTELLEN om.</translation>
    </message>
</context>
</TS>
