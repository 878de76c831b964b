<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="nl">
<context>
    <name>Band</name>
    <message>
        <source>Strips</source>
        <translation>Stroken</translation>
    </message>
</context>
<context>
    <name>CircuitPage</name>
    <message>
        <source>&amp;Back</source>
        <translation>&amp;Terug</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Vooruit</translation>
    </message>
    <message>
        <source>&amp;Works on</source>
        <translation>&amp;Werkt op</translation>
    </message>
    <message>
        <source>Brea&amp;k</source>
        <translation>St&amp;oring</translation>
    </message>
    <message>
        <source>is down</source>
        <translation>is af</translation>
    </message>
    <message>
        <source>is up</source>
        <translation>is op</translation>
    </message>
    <message>
        <source>No other circuit</source>
        <translation>Geen ander circuit</translation>
    </message>
</context>
<context>
    <name>Door</name>
    <message>
        <source>Rela&amp;y room</source>
        <translation>&amp;Relaisruimte</translation>
    </message>
</context>
<context>
    <name>Entries</name>
    <message>
        <source>&amp;Mend this contact</source>
        <translation>Dit contact &amp;herstellen</translation>
    </message>
    <message>
        <source>&amp;Break this contact</source>
        <translation>Dit contact &amp;defect maken</translation>
    </message>
    <message>
        <source>For a contact, right-click it</source>
        <translation>Voor een contact: klik erop met rechts</translation>
    </message>
    <message>
        <source>Show its &amp;circuit</source>
        <translation>&amp;Circuit tonen</translation>
    </message>
    <message>
        <source>Show it on the &amp;rack</source>
        <translation>In het &amp;rek tonen</translation>
    </message>
    <message>
        <source>&amp;Put it on the bandschrijver</source>
        <translation>Op de &amp;bandschrijver zetten</translation>
    </message>
    <message>
        <source>&amp;Mend this relay</source>
        <translation>Dit relais &amp;herstellen</translation>
    </message>
    <message>
        <source>Fault: stuck &amp;down</source>
        <translation>Storing: blijft &amp;af</translation>
    </message>
    <message>
        <source>Fault: stuck &amp;up</source>
        <translation>Storing: blijft &amp;op</translation>
    </message>
</context>
<context>
    <name>Finder</name>
    <message>
        <source>Search: sein 4, BGZR</source>
        <translation>Zoek: sein 4, BGZR</translation>
    </message>
    <message>
        <source>Search for a relay</source>
        <translation>Een relais zoeken</translation>
    </message>
    <message>
        <source>Units and relays</source>
        <translation>Units en relais</translation>
    </message>
    <message>
        <source>No relay has that name.</source>
        <translation>Geen relais heet zo.</translation>
    </message>
</context>
<context>
    <name>RackView</name>
    <message>
        <source>Racks</source>
        <translation>Rekken</translation>
    </message>
</context>
<context>
    <name>RecorderPage</name>
    <message>
        <source>F&amp;ollow</source>
        <translation>V&amp;olgen</translation>
    </message>
    <message>
        <source>Setting a route</source>
        <translation>Rijweginstelling</translation>
    </message>
    <message>
        <source>Throwing a wissel</source>
        <translation>Wissel omleggen</translation>
    </message>
    <message>
        <source>A commando</source>
        <translation>Commando</translation>
    </message>
    <message>
        <source>A signalering</source>
        <translation>Signalering</translation>
    </message>
    <message>
        <source>An overweg</source>
        <translation>Overweg</translation>
    </message>
    <message>
        <source>Own choice</source>
        <translation>Eigen keuze</translation>
    </message>
    <message>
        <source>Ready set</source>
        <translation>Vaste set</translation>
    </message>
    <message>
        <source>Which one</source>
        <translation>Welke</translation>
    </message>
    <message>
        <source>C&amp;lear</source>
        <translation>&amp;Leegmaken</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>Inzoomen</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Uitzoomen</translation>
    </message>
    <message>
        <source>W&amp;hole shift</source>
        <translation>Hele &amp;dienst</translation>
    </message>
    <message>
        <source>Click two changes to measure the time between them.</source>
        <translation>Klik op twee veranderingen om de tijd ertussen te meten.</translation>
    </message>
    <message>
        <source>&amp;Take this strip off</source>
        <translation>Deze strook &amp;weghalen</translation>
    </message>
</context>
<context>
    <name>RelayRoom</name>
    <message>
        <source>Relay room - {title}</source>
        <translation>Relaisruimte - {title}</translation>
    </message>
    <message>
        <source>&amp;Circuits</source>
        <translation>&amp;Circuits</translation>
    </message>
    <message>
        <source>R&amp;acks</source>
        <translation>&amp;Rekken</translation>
    </message>
    <message>
        <source>Band&amp;schrijver</source>
        <translation>&amp;Bandschrijver</translation>
    </message>
    <message>
        <source>Slow motion</source>
        <translation>Vertraagd</translation>
    </message>
    <message>
        <source>Choose a relay on the left. Click a contact to go to its relay; right-click it for more.</source>
        <translation>Kies links een relais. Klik op een contact om naar zijn relais te gaan, of met rechts voor meer.</translation>
    </message>
    <message>
        <source>A lit relay is up; a blue one has just moved. Click one for its circuit.</source>
        <translation>Een geel relais is op; een blauw vak heeft net geschakeld. Klik op een relais voor zijn circuit.</translation>
    </message>
    <message>
        <source>Click a relay on the left to add its strip. Drag to look back, and scroll to zoom.</source>
        <translation>Klik links op een relais om zijn strook toe te voegen. Sleep om terug te kijken, en scrol om te zoomen.</translation>
    </message>
</context>
<context>
    <name>Saver</name>
    <message>
        <source>Sa&amp;ve as</source>
        <translation>Op&amp;slaan als</translation>
    </message>
    <message>
        <source>Not saved: {reason}</source>
        <translation>Niet opgeslagen: {reason}</translation>
    </message>
    <message>
        <source>Saved as {file}.</source>
        <translation>Opgeslagen als {file}.</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Opslaan</translation>
    </message>
</context>
<context>
    <name>SlowMotion</name>
    <message>
        <source>&amp;Next relay change</source>
        <translation>&amp;Volgende relaisstap</translation>
    </message>
    <message>
        <source>{time} later no relay has moved. Work a button, or step again.</source>
        <translation>{time} later heeft nog geen relais bewogen. Bedien een knop, of stap verder.</translation>
    </message>
    <message>
        <source>No relay is about to move. Work a button, and step again.</source>
        <translation>Er gaat geen relais bewegen. Bedien een knop, en stap dan verder.</translation>
    </message>
    <message>
        <source>{relay} picks</source>
        <translation>{relay} komt op</translation>
    </message>
    <message>
        <source>{relay} drops</source>
        <translation>{relay} valt af</translation>
    </message>
    <message>
        <source>After {time}: {changes}</source>
        <translation>Na {time}: {changes}</translation>
    </message>
</context>
<context>
    <name>_Legend</name>
    <message>
        <source>front contact</source>
        <translation>frontcontact</translation>
    </message>
    <message>
        <source>back contact</source>
        <translation>backcontact</translation>
    </message>
    <message>
        <source>shared wire</source>
        <translation>gedeelde draad</translation>
    </message>
    <message>
        <source>normally up, down</source>
        <translation>normaal op, af</translation>
    </message>
    <message>
        <source>outside</source>
        <translation>buiten</translation>
    </message>
</context>
</TS>
