<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="nl">
<context>
    <name>Briefing</name>
    <message>
        <source>Start the shift</source>
        <translation>Begin de dienst</translation>
    </message>
</context>
<context>
    <name>ClockBar</name>
    <message>
        <source>Clock</source>
        <translation>Klok</translation>
    </message>
    <message>
        <source>&amp;Pause</source>
        <translation>&amp;Pauze</translation>
    </message>
    <message>
        <source>&amp;Resume</source>
        <translation>&amp;Verder</translation>
    </message>
    <message>
        <source>Speed {speed} times</source>
        <translation>Snelheid {speed} keer</translation>
    </message>
    <message>
        <source>PAUSED</source>
        <translation>PAUZE</translation>
    </message>
</context>
<context>
    <name>Demonstration</name>
    <message>
        <source>Do it myself</source>
        <translation>Zelf doen</translation>
    </message>
    <message>
        <source>Line {line} expects {expected}, but it is {seen}.</source>
        <translation>Regel {line} verwacht {expected}, maar het is {seen}.</translation>
    </message>
    <message>
        <source>The demonstration has stopped</source>
        <translation>De demonstratie is gestopt</translation>
    </message>
    <message>
        <source>The demonstration is over</source>
        <translation>De demonstratie is afgelopen</translation>
    </message>
    <message>
        <source>Now try it yourself.</source>
        <translation>Probeer het nu zelf.</translation>
    </message>
    <message>
        <source>Demonstration: step {step} of {steps}</source>
        <translation>Demonstratie: stap {step} van {steps}</translation>
    </message>
    <message>
        <source> (fast forward)</source>
        <translation> (versneld)</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Volgende</translation>
    </message>
    <message>
        <source>Debrief</source>
        <translation>Nabespreking</translation>
    </message>
    <message>
        <source>Wait {time}.</source>
        <translation>Wacht {time}.</translation>
    </message>
    <message>
        <source>Watch for {states}.</source>
        <translation>Let op {states}.</translation>
    </message>
</context>
<context>
    <name>FileList</name>
    <message>
        <source>None yet</source>
        <translation>Nog geen</translation>
    </message>
</context>
<context>
    <name>Guide</name>
    <message>
        <source>No train can announce itself at this station.</source>
        <translation>Op dit station kan geen trein zich aankondigen.</translation>
    </message>
    <message>
        <source>Start the shift</source>
        <translation>Begin de dienst</translation>
    </message>
    <message>
        <source>Skip the guide</source>
        <translation>Uitleg overslaan</translation>
    </message>
    <message>
        <source>The route is locked, and the yellow lamp says that sein {signal} is off. Watch train {train} come in; the buttons beside the clock make time go faster.</source>
        <translation>De rijweg is vastgelegd, en het gele lampje zegt dat sein {signal} uit de stand stop is. Kijk hoe trein {train} binnenkomt; met de knoppen naast de klok gaat de tijd sneller.</translation>
    </message>
    <message>
        <source>the signal is off</source>
        <translation>het sein is uit de stand stop</translation>
    </message>
    <message>
        <source>where the route begins</source>
        <translation>het begin van de rijweg</translation>
    </message>
    <message>
        <source>NORM is lit. Now click {begin}, the signal where the train comes in.</source>
        <translation>NORM brandt. Klik nu op {begin}, het sein waar de trein binnenkomt.</translation>
    </message>
    <message>
        <source>You are the treindienstleider. Train {train} is on its way to sein {signal}.</source>
        <translation>U bent de treindienstleider. Trein {train} is onderweg naar sein {signal}.</translation>
    </message>
    <message>
        <source>Your first route</source>
        <translation>Uw eerste rijweg</translation>
    </message>
    <message>
        <source>The buzzer sounds and aankondigingsknop {signal} is lit: train {train} is coming. Click that button to stop the buzzer.</source>
        <translation>De zoemer werkt en aankondigingsknop {signal} brandt: trein {train} komt eraan. Klik op die knop om de zoemer te laten ophouden.</translation>
    </message>
    <message>
        <source>a train announces itself</source>
        <translation>een trein kondigt zich aan</translation>
    </message>
    <message>
        <source>First say what kind of route you want: click keuzeknop NORM, for a normal one.</source>
        <translation>Kies eerst de soort rijweg: klik op keuzeknop NORM voor een normale rijweg.</translation>
    </message>
    <message>
        <source>A route is set with two buttons. Click {begin}, the signal where the train comes in.</source>
        <translation>Een rijweg stelt u in met twee knoppen. Klik op {begin}, het sein waar de trein binnenkomt.</translation>
    </message>
    <message>
        <source>where the route ends</source>
        <translation>het einde van de rijweg</translation>
    </message>
    <message>
        <source>A wisselsleutel holds its wissel where it is. Put it back in the middle.</source>
        <translation>Een wisselsleutel houdt zijn wissel vast. Leg hem terug in de middenstand.</translation>
    </message>
    <message>
        <source>The relays have found the route. Its wissels run and are locked.</source>
        <translation>De relais hebben de rijweg gevonden. De wissels lopen om en worden vergrendeld.</translation>
    </message>
    <message>
        <source>A route that was taken back is held for a while. Wait, and then click {end}.</source>
        <translation>Een herroepen rijweg blijft nog even vastgelegd. Wacht daarop, en klik dan op {end}.</translation>
    </message>
    <message>
        <source>The red lamp says that sein {signal} is chosen. Click {end}, where the route ends.</source>
        <translation>Het rode lampje zegt dat sein {signal} gekozen is. Klik op {end}, waar de rijweg eindigt.</translation>
    </message>
    <message>
        <source>That was another signal</source>
        <translation>Dat was een ander sein</translation>
    </message>
    <message>
        <source>No harm done. Turn the marked beginknop back to the middle.</source>
        <translation>Geen nood. Draai de aangewezen beginknop terug naar het midden.</translation>
    </message>
    <message>
        <source>No harm done. Pull the marked beginknop: click it with the right mouse button.</source>
        <translation>Geen nood. Trek de aangewezen beginknop: klik erop met de rechtermuisknop.</translation>
    </message>
    <message>
        <source>No harm done. Click keuzeknop HERR and then the marked seinknop, to take it back.</source>
        <translation>Geen nood. Klik op keuzeknop HERR en dan op de aangewezen seinknop om te herroepen.</translation>
    </message>
    <message>
        <source>The train has put sein {signal} back to stop. The lamps in the track follow it, and each wissel comes free behind it.</source>
        <translation>De trein heeft sein {signal} afgereden. De lampjes in het spoor volgen hem, en elk wissel komt achter hem vrij.</translation>
    </message>
    <message>
        <source>the train comes in</source>
        <translation>de trein komt binnen</translation>
    </message>
    <message>
        <source>Every route is set like this one. Point at any button or lamp, or press F1, to see what it is. In the shift, the list below tells which trains are due and where they must go.</source>
        <translation>Elke rijweg stelt u zo in. Wijs een knop of lampje aan, of druk op F1, om te zien wat het is. Tijdens de dienst staat in de lijst onderaan welke treinen komen en waar ze heen moeten.</translation>
    </message>
    <message>
        <source>That was your first route</source>
        <translation>Dat was uw eerste rijweg</translation>
    </message>
    <message>
        <source>Step {number} of 5: {title}</source>
        <translation>Stap {number} van 5: {title}</translation>
    </message>
</context>
<context>
    <name>Local</name>
    <message>
        <source>{thing} is told to shunt.</source>
        <translation>{thing} krijgt opdracht te rangeren.</translation>
    </message>
    <message>
        <source>{thing} is told to couple up.</source>
        <translation>{thing} krijgt opdracht te koppelen.</translation>
    </message>
    <message>
        <source>{thing} is told to change ends.</source>
        <translation>{thing} krijgt opdracht kop te maken.</translation>
    </message>
    <message>
        <source>{thing} is split after {after}; the rear part is {rear}.</source>
        <translation>{thing} wordt na {after} gesplitst; het achterste deel is {rear}.</translation>
    </message>
    <message>
        <source>{thing} goes on as a train.</source>
        <translation>{thing} gaat verder als trein.</translation>
    </message>
    <message>
        <source>{thing} has finished its shunting movement.</source>
        <translation>{thing} is klaar met de rangeerbeweging.</translation>
    </message>
    <message>
        <source>{thing} has been coupled to {other}.</source>
        <translation>{thing} is aan {other} gekoppeld.</translation>
    </message>
    <message>
        <source>{thing} unlocked on the spot.</source>
        <translation>{thing} ter plaatse ontgrendeld.</translation>
    </message>
    <message>
        <source>{thing} locked on the spot.</source>
        <translation>{thing} ter plaatse vergrendeld.</translation>
    </message>
    <message>
        <source>The switch in {thing} is set to {value}.</source>
        <translation>De schakelaar in {thing} is op {value} gezet.</translation>
    </message>
    <message>
        <source>{thing} thrown on the spot: {value}.</source>
        <translation>{thing} ter plaatse bediend: {value}.</translation>
    </message>
    <message>
        <source>The neighbour sets {thing}: {value}.</source>
        <translation>De buurpost stelt {thing} in: {value}.</translation>
    </message>
    <message>
        <source>{thing} is told to shunt past {past}.</source>
        <translation>{thing} krijgt opdracht tot voorbij {past} te rangeren.</translation>
    </message>
    <message>
        <source>{thing} goes on as a train to {to}.</source>
        <translation>{thing} gaat verder als trein naar {to}.</translation>
    </message>
    <message>
        <source>locked</source>
        <translation>vergrendeld</translation>
    </message>
    <message>
        <source>unlocked</source>
        <translation>ontgrendeld</translation>
    </message>
    <message>
        <source>towards us</source>
        <translation>naar ons toe</translation>
    </message>
    <message>
        <source>switched off</source>
        <translation>uitgeschakeld</translation>
    </message>
</context>
<context>
    <name>Log</name>
    <message>
        <source>train {number}</source>
        <translation>trein {number}</translation>
    </message>
    <message>
        <source>{colour} flashing</source>
        <translation>{colour} knipperend</translation>
    </message>
    <message>
        <source>{thing} stands still.</source>
        <translation>{thing} staat stil.</translation>
    </message>
    <message>
        <source>{thing} passes sein {signal} ({aspect}) with a lastgeving STS.</source>
        <translation>{thing} passeert sein {signal} ({aspect}) met een lastgeving STS.</translation>
    </message>
    <message>
        <source>It lasts {time}.</source>
        <translation>Dit duurt {time}.</translation>
    </message>
    <message>
        <source>It comes and goes about every {time}.</source>
        <translation>De storing komt en gaat ongeveer elke {time}.</translation>
    </message>
    <message>
        <source>{thing} pressed.</source>
        <translation>{thing} gedrukt.</translation>
    </message>
    <message>
        <source>{thing} pulled.</source>
        <translation>{thing} getrokken.</translation>
    </message>
    <message>
        <source>{thing} held in.</source>
        <translation>{thing} ingedrukt gehouden.</translation>
    </message>
    <message>
        <source>{thing} kept pulled out.</source>
        <translation>{thing} uitgetrokken gehouden.</translation>
    </message>
    <message>
        <source>{thing} let go.</source>
        <translation>{thing} losgelaten.</translation>
    </message>
    <message>
        <source>{thing} set: {value}.</source>
        <translation>{thing} in de stand „{value}” gezet.</translation>
    </message>
    <message>
        <source>Gevaarteken put on {thing}.</source>
        <translation>Gevaarteken aangebracht op {thing}.</translation>
    </message>
    <message>
        <source>Gevaarteken taken off {thing}.</source>
        <translation>Gevaarteken van {thing} weggenomen.</translation>
    </message>
    <message>
        <source>{thing} waits outside the area at {end}.</source>
        <translation>{thing} wacht buiten het gebied bij {end}.</translation>
    </message>
    <message>
        <source>{thing} enters the area at {end}.</source>
        <translation>{thing} rijdt bij {end} het gebied binnen.</translation>
    </message>
    <message>
        <source>{thing} has left the area at {end}.</source>
        <translation>{thing} heeft het gebied bij {end} verlaten.</translation>
    </message>
    <message>
        <source>{thing} has arrived at platform {platform}.</source>
        <translation>{thing} is aangekomen op spoor {platform}.</translation>
    </message>
    <message>
        <source>{thing} reverses.</source>
        <translation>{thing} keert.</translation>
    </message>
    <message>
        <source>{thing} sets off.</source>
        <translation>{thing} zet zich in beweging.</translation>
    </message>
    <message>
        <source>{thing} passes sein {signal} ({aspect}).</source>
        <translation>{thing} passeert sein {signal} ({aspect}).</translation>
    </message>
    <message>
        <source>{thing} has passed sein {signal} at stop!</source>
        <translation>{thing} is stoptonend sein {signal} voorbijgereden!</translation>
    </message>
    <message>
        <source>{thing} occupies section {section}.</source>
        <translation>{thing} bezet sectie {section}.</translation>
    </message>
    <message>
        <source>{thing} clears section {section}.</source>
        <translation>{thing} verlaat sectie {section}.</translation>
    </message>
    <message>
        <source>{thing} has run through {wissel}!</source>
        <translation>{thing} heeft {wissel} opengereden!</translation>
    </message>
    <message>
        <source>{thing} has run onto track without overhead wire!</source>
        <translation>{thing} is een spoor zonder bovenleiding opgereden!</translation>
    </message>
    <message>
        <source>{thing} has derailed on {wissel}!</source>
        <translation>{thing} is ontspoord op {wissel}!</translation>
    </message>
    <message>
        <source>{thing} has collided with {other}!</source>
        <translation>{thing} is op {other} gebotst!</translation>
    </message>
    <message>
        <source>{thing} waits at sein {at}.</source>
        <translation>{thing} wacht voor sein {at}.</translation>
    </message>
    <message>
        <source>{thing} waits short of wissel {at}.</source>
        <translation>{thing} wacht voor wissel {at}.</translation>
    </message>
    <message>
        <source>{thing} waits behind {at}.</source>
        <translation>{thing} wacht achter {at}.</translation>
    </message>
    <message>
        <source>{thing} stands at buffer stop {at}.</source>
        <translation>{thing} staat voor stootjuk {at}.</translation>
    </message>
    <message>
        <source>{thing} waits for permission to go on.</source>
        <translation>{thing} wacht op toestemming om verder te rijden.</translation>
    </message>
    <message>
        <source>Fault on {thing}: {value}.</source>
        <translation>Storing aan {thing}: {value}.</translation>
    </message>
    <message>
        <source>{thing} mended.</source>
        <translation>{thing} hersteld.</translation>
    </message>
    <message>
        <source>The fault on {thing} is over ({fault}).</source>
        <translation>De storing aan {thing} is voorbij ({fault}).</translation>
    </message>
    <message>
        <source>Vehicle put on {thing}.</source>
        <translation>Voertuig op {thing} gezet.</translation>
    </message>
    <message>
        <source>Vehicle taken off {thing}.</source>
        <translation>Voertuig van {thing} gehaald.</translation>
    </message>
    <message>
        <source>{thing} added at {from}.</source>
        <translation>{thing} ingelegd vanaf {from}.</translation>
    </message>
    <message>
        <source>{thing} is held.</source>
        <translation>{thing} wordt opgehouden.</translation>
    </message>
    <message>
        <source>{thing} may go on.</source>
        <translation>{thing} mag verder.</translation>
    </message>
    <message>
        <source>{thing} removed.</source>
        <translation>{thing} verwijderd.</translation>
    </message>
    <message>
        <source>Unsafe state: {thing}.</source>
        <translation>Onveilige toestand: {thing}.</translation>
    </message>
    <message>
        <source>These relays do not come to rest: {thing}.</source>
        <translation>Deze relais komen niet tot rust: {thing}.</translation>
    </message>
</context>
<context>
    <name>LogView</name>
    <message>
        <source>Events</source>
        <translation>Gebeurtenissen</translation>
    </message>
    <message>
        <source>Nothing has happened yet.</source>
        <translation>Er is nog niets gebeurd.</translation>
    </message>
</context>
<context>
    <name>MainWindow</name>
    <message>
        <source>It has no model answer for this panel type.</source>
        <translation>Er is geen voorbeelduitwerking voor dit tableautype.</translation>
    </message>
    <message>
        <source>{file} cannot be opened</source>
        <translation>{file} kan niet worden geopend</translation>
    </message>
    <message>
        <source>Stations, scenarios and shifts (*.yaml *.yml *.zip *.nxd);;All files (*)</source>
        <translation>Stations, scenario&apos;s en diensten (*.yaml *.yml *.zip *.nxd);;Alle bestanden (*)</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Openen</translation>
    </message>
    <message>
        <source>That cannot be done here</source>
        <translation>Dat kan hier niet</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Sluiten</translation>
    </message>
    <message>
        <source>Point at anything on the panel, or press F1, to see what it is and how to work it.</source>
        <translation>Wijs iets op het tableau aan, of druk op F1, om te zien wat het is en hoe u het bedient.</translation>
    </message>
    <message>
        <source>No sound</source>
        <translation>Geen geluid</translation>
    </message>
    <message>
        <source>No sound on this computer: watch the signs beside the clock.</source>
        <translation>Geen geluid op deze computer: let op de tekens naast de klok.</translation>
    </message>
</context>
<context>
    <name>Menus</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Bestand</translation>
    </message>
    <message>
        <source>S&amp;hift</source>
        <translation>&amp;Dienst</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>Bee&amp;ld</translation>
    </message>
    <message>
        <source>&amp;Sound</source>
        <translation>&amp;Geluid</translation>
    </message>
    <message>
        <source>H&amp;elp</source>
        <translation>&amp;Help</translation>
    </message>
    <message>
        <source>&amp;Start screen</source>
        <translation>&amp;Startscherm</translation>
    </message>
    <message>
        <source>&amp;Open...</source>
        <translation>&amp;Openen...</translation>
    </message>
    <message>
        <source>&amp;Recent files</source>
        <translation>&amp;Recente bestanden</translation>
    </message>
    <message>
        <source>&amp;Trainee&apos;s name...</source>
        <translation>&amp;Naam van de cursist...</translation>
    </message>
    <message>
        <source>Open a r&amp;esult...</source>
        <translation>R&amp;esultaat openen...</translation>
    </message>
    <message>
        <source>Results as &amp;CSV...</source>
        <translation>Resultaten als &amp;CSV...</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Afsluiten</translation>
    </message>
    <message>
        <source>&amp;Speed</source>
        <translation>&amp;Snelheid</translation>
    </message>
    <message>
        <source>&amp;Telephone: answer or call</source>
        <translation>Tele&amp;foon: opnemen of bellen</translation>
    </message>
    <message>
        <source>B&amp;VS of this station</source>
        <translation>&amp;BVS van dit station</translation>
    </message>
    <message>
        <source>Hi&amp;nt</source>
        <translation>&amp;Hint</translation>
    </message>
    <message>
        <source>&amp;Hand in</source>
        <translation>In&amp;leveren</translation>
    </message>
    <message>
        <source>Debrie&amp;f</source>
        <translation>&amp;Nabespreking</translation>
    </message>
    <message>
        <source>&amp;Begin again</source>
        <translation>&amp;Opnieuw beginnen</translation>
    </message>
    <message>
        <source>&amp;Demonstration</source>
        <translation>&amp;Demonstratie</translation>
    </message>
    <message>
        <source>Panel t&amp;ype</source>
        <translation>&amp;Tableautype</translation>
    </message>
    <message>
        <source>&amp;Instructor&apos;s desk</source>
        <translation>&amp;Instructeurspost</translation>
    </message>
    <message>
        <source>Lamps by shape too (&amp;colour-blind)</source>
        <translation>Lampjes ook met vorm (&amp;kleurenblind)</translation>
    </message>
    <message>
        <source>&amp;Full screen</source>
        <translation>&amp;Volledig scherm</translation>
    </message>
    <message>
        <source>&amp;Outside</source>
        <translation>B&amp;uiten</translation>
    </message>
    <message>
        <source>Shows the true signals, wissels and trains.</source>
        <translation>Toont de werkelijke seinbeelden, wissels en treinen.</translation>
    </message>
    <message>
        <source>Zoom &amp;in</source>
        <translation>&amp;Inzoomen</translation>
    </message>
    <message>
        <source>Zoom o&amp;ut</source>
        <translation>Uit&amp;zoomen</translation>
    </message>
    <message>
        <source>&amp;Whole panel</source>
        <translation>&amp;Hele tableau</translation>
    </message>
    <message>
        <source>CVL line &amp;monitor</source>
        <translation>CVL-lijn&amp;monitor</translation>
    </message>
    <message>
        <source>&amp;Next part of the window</source>
        <translation>Volgend &amp;deel van het venster</translation>
    </message>
    <message>
        <source>&amp;Signaleringstoestel in its own window</source>
        <translation>&amp;Signaleringstoestel in eigen venster</translation>
    </message>
    <message>
        <source>&amp;Mute</source>
        <translation>&amp;Dempen</translation>
    </message>
    <message>
        <source>&amp;Louder</source>
        <translation>&amp;Harder</translation>
    </message>
    <message>
        <source>&amp;Softer</source>
        <translation>&amp;Zachter</translation>
    </message>
    <message>
        <source>&amp;Relay clicks</source>
        <translation>&amp;Relaisgeklik</translation>
    </message>
    <message>
        <source>Your &amp;first route</source>
        <translation>Uw &amp;eerste rijweg</translation>
    </message>
    <message>
        <source>&amp;About nxtableau</source>
        <translation>&amp;Over nxtableau</translation>
    </message>
    <message>
        <source>A trainer for Dutch NX signal boxes, on a simulated relay network. Not for use in service.</source>
        <translation>Een trainer voor NX-seinhuizen, op een nagebootst relaisnetwerk. Niet voor gebruik in de treindienst.</translation>
    </message>
    <message>
        <source>Panel type</source>
        <translation>Tableautype</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Volume</translation>
    </message>
</context>
<context>
    <name>Panels</name>
    <message>
        <source>NX with begin- and eindknoppen</source>
        <translation>NX met begin- en eindknoppen</translation>
    </message>
    <message>
        <source>V-NX with keuzeknoppen</source>
        <translation>V-NX met keuzeknoppen</translation>
    </message>
    <message>
        <source>Integra</source>
        <translation>Integra</translation>
    </message>
    <message>
        <source>Integra, desk without lamps</source>
        <translation>Integra, blinde lessenaar</translation>
    </message>
    <message>
        <source>Integra, desk with lamps</source>
        <translation>Integra, lessenaar met lampjes</translation>
    </message>
    <message>
        <source>The event on line {line} of {file} needs the panel type &apos;{panel}&apos;.</source>
        <translation>De gebeurtenis op regel {line} van {file} heeft het tableautype „{panel}” nodig.</translation>
    </message>
    <message>
        <source>The goal on line {line} of {file} needs the panel type &apos;{panel}&apos;.</source>
        <translation>Het doel op regel {line} van {file} vraagt om het tableautype &apos;{panel}&apos;.</translation>
    </message>
</context>
<context>
    <name>People</name>
    <message>
        <source>Telephone: {thing} is calling.</source>
        <translation>Telefoon: {thing} belt.</translation>
    </message>
    <message>
        <source>Telephone: {thing} has hung up.</source>
        <translation>Telefoon: {thing} heeft opgehangen.</translation>
    </message>
    <message>
        <source>Call to {thing}: {value}.</source>
        <translation>Gesprek met {thing}: {value}.</translation>
    </message>
    <message>
        <source>Call answered ({thing}).</source>
        <translation>Opgenomen ({thing}).</translation>
    </message>
    <message>
        <source>Treindienstleider to {thing}: {text}</source>
        <translation>Treindienstleider aan {thing}: {text}</translation>
    </message>
    <message>
        <source>From {thing}: {text}</source>
        <translation>Van {thing}: {text}</translation>
    </message>
    <message>
        <source>The {thing} walks to {place} ({metres} m).</source>
        <translation>De {thing} loopt naar {place} ({metres} m).</translation>
    </message>
    <message>
        <source>The {by} has inspected {thing}: {found}.</source>
        <translation>De {by} heeft {thing} onderzocht: {found}.</translation>
    </message>
    <message>
        <source>The {by} starts cranking {thing}.</source>
        <translation>De {by} begint {thing} te krukken.</translation>
    </message>
    <message>
        <source>The {by} has cranked {thing}: {lie}.</source>
        <translation>De {by} heeft {thing} gekrukt: {lie}.</translation>
    </message>
    <message>
        <source>The {by} has clamped {thing}: {lie}.</source>
        <translation>De {by} heeft {thing} geklemd: {lie}.</translation>
    </message>
    <message>
        <source>The {by} has taken the clamp off {thing}.</source>
        <translation>De {by} heeft {thing} ontklemd.</translation>
    </message>
    <message>
        <source>{thing} whistles for {overweg}, and slows to walking pace.</source>
        <translation>{thing} fluit voor {overweg} en gaat stapvoets rijden.</translation>
    </message>
    <message>
        <source>The police are guarding {thing}.</source>
        <translation>De politie bewaakt {thing}.</translation>
    </message>
    <message>
        <source>The police have left {thing}.</source>
        <translation>De politie heeft {thing} verlaten.</translation>
    </message>
    <message>
        <source>The {by} has mended {thing} ({fault}).</source>
        <translation>De {by} heeft {thing} hersteld ({fault}).</translation>
    </message>
    <message>
        <source>The {by} finds nothing wrong with {thing}.</source>
        <translation>De {by} vindt niets aan {thing}.</translation>
    </message>
    <message>
        <source>{thing} cannot carry out &apos;{form}&apos;: {reason}.</source>
        <translation>{thing} kan „{form}” niet uitvoeren: {reason}.</translation>
    </message>
    <message>
        <source>{thing} changes which trains it holds back.</source>
        <translation>{thing} wijzigt welke treinen worden opgehouden.</translation>
    </message>
    <message>
        <source>There is a TSO for the revision of {thing}.</source>
        <translation>Er is een TSO voor de revisie van {thing}.</translation>
    </message>
    <message>
        <source>Signed for {thing}: {paper}, {entry}.</source>
        <translation>Getekend voor {thing}: {paper}, {entry}.</translation>
    </message>
    <message>
        <source>Revision of {thing}: {stage}.</source>
        <translation>Revisie van {thing}: {stage}.</translation>
    </message>
    <message>
        <source>The {by} has disconnected {thing}.</source>
        <translation>De {by} heeft {thing} afgekoppeld.</translation>
    </message>
    <message>
        <source>The {by} has connected {thing} again.</source>
        <translation>De {by} heeft {thing} weer aangesloten.</translation>
    </message>
    <message>
        <source>The schakelkastje of {thing} is set to {position}.</source>
        <translation>Het schakelkastje van {thing} staat op {position}.</translation>
    </message>
    <message>
        <source>The {by} has opened the blades of {thing}.</source>
        <translation>De {by} heeft de tongen van {thing} opengelegd.</translation>
    </message>
    <message>
        <source>The {by} has closed the blades of {thing}.</source>
        <translation>De {by} heeft de tongen van {thing} weer laten aansluiten.</translation>
    </message>
    <message>
        <source>The instructor rings as {thing}: {value}.</source>
        <translation>De instructeur belt als {thing}: {value}.</translation>
    </message>
    <message>
        <source>A revision of {thing} is started.</source>
        <translation>Een revisie van {thing} is in gang gezet.</translation>
    </message>
    <message>
        <source>{thing} is taken out of service.</source>
        <translation>{thing} is buiten dienst genomen.</translation>
    </message>
    <message>
        <source>{thing} is back in service.</source>
        <translation>{thing} is weer in dienst.</translation>
    </message>
    <message>
        <source>Outside: {thing}.</source>
        <translation>Buiten: {thing}.</translation>
    </message>
    <message>
        <source>The {thing} is {value}.</source>
        <translation>De {thing} is {value}.</translation>
    </message>
    <message>
        <source>Trains that {thing} offers: {value}.</source>
        <translation>Treinen die {thing} aanbiedt: {value}.</translation>
    </message>
    <message>
        <source>Time for &apos;{thing}&apos;: {value}.</source>
        <translation>Tijd voor „{thing}”: {value}.</translation>
    </message>
    <message>
        <source>daylight</source>
        <translation>daglicht</translation>
    </message>
    <message>
        <source>night</source>
        <translation>nacht</translation>
    </message>
    <message>
        <source>fog</source>
        <translation>mist</translation>
    </message>
    <message>
        <source>absent</source>
        <translation>afwezig</translation>
    </message>
    <message>
        <source>present</source>
        <translation>aanwezig</translation>
    </message>
    <message>
        <source>all</source>
        <translation>alle</translation>
    </message>
    <message>
        <source>none</source>
        <translation>geen</translation>
    </message>
    <message>
        <source>calling</source>
        <translation>belt</translation>
    </message>
    <message>
        <source>ringing</source>
        <translation>gaat over</translation>
    </message>
    <message>
        <source>free</source>
        <translation>vrij</translation>
    </message>
    <message>
        <source>busy</source>
        <translation>in gesprek</translation>
    </message>
    <message>
        <source>in service</source>
        <translation>in dienst</translation>
    </message>
    <message>
        <source>out of service</source>
        <translation>buiten dienst</translation>
    </message>
    <message>
        <source>driver waits</source>
        <translation>machinist wacht</translation>
    </message>
    <message>
        <source>handwork</source>
        <translation>handwerk</translation>
    </message>
    <message>
        <source>technician comes</source>
        <translation>monteur komt</translation>
    </message>
    <message>
        <source>police come</source>
        <translation>politie komt</translation>
    </message>
    <message>
        <source>repair</source>
        <translation>herstel</translation>
    </message>
    <message>
        <source>each walk</source>
        <translation>elke looptijd</translation>
    </message>
    <message>
        <source>announced</source>
        <translation>aangekondigd</translation>
    </message>
    <message>
        <source>work under way</source>
        <translation>in uitvoering</translation>
    </message>
    <message>
        <source>the clamp has to come off</source>
        <translation>de klem moet eraf</translation>
    </message>
    <message>
        <source>clamp off</source>
        <translation>ontklemd</translation>
    </message>
    <message>
        <source>work done</source>
        <translation>werk gereed</translation>
    </message>
    <message>
        <source>being tested</source>
        <translation>wordt beproefd</translation>
    </message>
    <message>
        <source>test passed</source>
        <translation>beproeving geslaagd</translation>
    </message>
    <message>
        <source>test failed</source>
        <translation>beproeving mislukt</translation>
    </message>
    <message>
        <source>finished</source>
        <translation>afgerond</translation>
    </message>
</context>
<context>
    <name>QFileDialog</name>
    <message>
        <source>&amp;Look in:</source>
        <translation>&amp;Zoeken in:</translation>
    </message>
    <message>
        <source>Files of &amp;type:</source>
        <translation>Bestands&amp;type:</translation>
    </message>
</context>
<context>
    <name>Reloader</name>
    <message>
        <source>{file} has been read again.</source>
        <translation>{file} is opnieuw ingelezen.</translation>
    </message>
    <message>
        <source>{file} has a mistake; the last good version stays in use</source>
        <translation>Er staat een fout in {file}; de laatste goede versie blijft in gebruik</translation>
    </message>
    <message>
        <source>{file} has been changed</source>
        <translation>{file} is gewijzigd</translation>
    </message>
    <message>
        <source>To use the new version, this shift must end and begin again.</source>
        <translation>Om de nieuwe versie te gebruiken moet deze dienst opnieuw beginnen.</translation>
    </message>
    <message>
        <source>Begin again</source>
        <translation>Opnieuw beginnen</translation>
    </message>
    <message>
        <source>Carry on</source>
        <translation>Doorgaan</translation>
    </message>
</context>
<context>
    <name>ShiftPage</name>
    <message>
        <source>Trains</source>
        <translation>Treinen</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>Gebeurtenissen</translation>
    </message>
    <message>
        <source>Briefing</source>
        <translation>Opdracht</translation>
    </message>
    <message>
        <source>Goals</source>
        <translation>Doelen</translation>
    </message>
    <message>
        <source>Telephone</source>
        <translation>Telefoon</translation>
    </message>
</context>
<context>
    <name>StartScreen</name>
    <message>
        <source>Stations</source>
        <translation>Stations</translation>
    </message>
    <message>
        <source>Recent files</source>
        <translation>Recente bestanden</translation>
    </message>
    <message>
        <source>Set your &amp;first route</source>
        <translation>Stel uw ee&amp;rste rijweg in</translation>
    </message>
    <message>
        <source>Panel type</source>
        <translation>Tableautype</translation>
    </message>
    <message>
        <source>As the station or exercise has it</source>
        <translation>Zoals het station of de oefening aangeeft</translation>
    </message>
    <message>
        <source>Learn to work a Dutch NX signal box</source>
        <translation>Leer een NX-seinhuis bedienen</translation>
    </message>
    <message>
        <source>&amp;Panel type</source>
        <translation>Tableaut&amp;ype</translation>
    </message>
    <message>
        <source>New here?</source>
        <translation>Nieuw hier?</translation>
    </message>
    <message>
        <source>Saved shifts, and your own files.</source>
        <translation>Opgeslagen diensten en eigen bestanden.</translation>
    </message>
    <message>
        <source>Bring in your first train in two minutes. The panel points out each button.</source>
        <translation>Haal in twee minuten uw eerste trein binnen. Het tableau wijst elke knop aan.</translation>
    </message>
    <message>
        <source>Work a shift by the timetable.</source>
        <translation>Draai een dienst volgens dienstregeling.</translation>
    </message>
    <message>
        <source>Start the shift</source>
        <translation>Begin de dienst</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Openen</translation>
    </message>
    <message>
        <source>Another file...</source>
        <translation>Ander bestand...</translation>
    </message>
</context>
<context>
    <name>State</name>
    <message>
        <source>at platform {what}</source>
        <translation>op spoor {what}</translation>
    </message>
    <message>
        <source>at {what}</source>
        <translation>voor {what}</translation>
    </message>
    <message>
        <source>in section {what}</source>
        <translation>in sectie {what}</translation>
    </message>
    <message>
        <source>reports &apos;{what}&apos;</source>
        <translation>meldt „{what}”</translation>
    </message>
    <message>
        <source>up</source>
        <translation>omhoog</translation>
    </message>
    <message>
        <source>middle</source>
        <translation>midden</translation>
    </message>
    <message>
        <source>down</source>
        <translation>omlaag</translation>
    </message>
    <message>
        <source>dark</source>
        <translation>gedoofd</translation>
    </message>
    <message>
        <source>red</source>
        <translation>rood</translation>
    </message>
    <message>
        <source>yellow</source>
        <translation>geel</translation>
    </message>
    <message>
        <source>green</source>
        <translation>groen</translation>
    </message>
    <message>
        <source>white</source>
        <translation>wit</translation>
    </message>
    <message>
        <source>normal</source>
        <translation>normaal</translation>
    </message>
    <message>
        <source>reverse</source>
        <translation>omgelegd</translation>
    </message>
    <message>
        <source>occupied</source>
        <translation>bezet</translation>
    </message>
    <message>
        <source>clear</source>
        <translation>vrij</translation>
    </message>
    <message>
        <source>due</source>
        <translation>verwacht</translation>
    </message>
    <message>
        <source>queued</source>
        <translation>wacht buiten</translation>
    </message>
    <message>
        <source>moving</source>
        <translation>rijdt</translation>
    </message>
    <message>
        <source>standing</source>
        <translation>staat stil</translation>
    </message>
    <message>
        <source>wrecked</source>
        <translation>verongelukt</translation>
    </message>
    <message>
        <source>gone</source>
        <translation>weg</translation>
    </message>
    <message>
        <source>open</source>
        <translation>open</translation>
    </message>
</context>
<context>
    <name>TrainList</name>
    <message>
        <source>Train</source>
        <translation>Trein</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Van</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Naar</translation>
    </message>
    <message>
        <source>Track</source>
        <translation>Spoor</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>Komt</translation>
    </message>
    <message>
        <source>Trains</source>
        <translation>Treinen</translation>
    </message>
    <message>
        <source>Departs</source>
        <translation>Vertrek</translation>
    </message>
    <message>
        <source>Delay</source>
        <translation>Te laat</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Toestand</translation>
    </message>
    <message>
        <source>waits outside</source>
        <translation>wacht buiten</translation>
    </message>
    <message>
        <source>expected</source>
        <translation>verwacht</translation>
    </message>
    <message>
        <source>in the area</source>
        <translation>in het gebied</translation>
    </message>
    <message>
        <source>departed</source>
        <translation>vertrokken</translation>
    </message>
    <message>
        <source>at the platform</source>
        <translation>langs perron</translation>
    </message>
    <message>
        <source>non-stop</source>
        <translation>rijdt door</translation>
    </message>
</context>
<context>
    <name>_SecondWindow</name>
    <message>
        <source>&amp;Full screen</source>
        <translation>&amp;Volledig scherm</translation>
    </message>
</context>
</TS>
