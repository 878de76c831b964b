<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="nl">
<context>
    <name>ElementMenu</name>
    <message>
        <source>Mend</source>
        <translation>Herstellen</translation>
    </message>
    <message>
        <source>Fault: {kind}</source>
        <translation>Storing: {kind}</translation>
    </message>
    <message>
        <source>Let go</source>
        <translation>Laten gaan</translation>
    </message>
    <message>
        <source>Hold</source>
        <translation>Ophouden</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Verwijderen</translation>
    </message>
    <message>
        <source>Take the vehicle off</source>
        <translation>Voertuig weghalen</translation>
    </message>
    <message>
        <source>Put a vehicle here</source>
        <translation>Voertuig hier neerzetten</translation>
    </message>
</context>
<context>
    <name>FaultsTab</name>
    <message>
        <source>Search: voeding, relais, contact...</source>
        <translation>Zoek: voeding, relais, contact...</translation>
    </message>
    <message>
        <source>Search for a part</source>
        <translation>Zoek een onderdeel</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>Onderdelen</translation>
    </message>
    <message>
        <source>Kind of fault</source>
        <translation>Soort storing</translation>
    </message>
    <message>
        <source>How long it lasts</source>
        <translation>Hoe lang het duurt</translation>
    </message>
    <message>
        <source>until mended</source>
        <translation>tot herstel</translation>
    </message>
    <message>
        <source>for</source>
        <translation>gedurende</translation>
    </message>
    <message>
        <source>on and off, every</source>
        <translation>wisselend, elke</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Seconden</translation>
    </message>
    <message>
        <source>&amp;Break</source>
        <translation>St&amp;oren</translation>
    </message>
    <message>
        <source>Broken now</source>
        <translation>Nu gestoord</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>Onderdeel</translation>
    </message>
    <message>
        <source>Fault</source>
        <translation>Storing</translation>
    </message>
    <message>
        <source>&amp;Mend</source>
        <translation>&amp;Herstellen</translation>
    </message>
    <message>
        <source>Mend &amp;all</source>
        <translation>&amp;Alles herstellen</translation>
    </message>
</context>
<context>
    <name>InstructorDesk</name>
    <message>
        <source>Instructor&apos;s desk - {title}</source>
        <translation>Instructeurspost - {title}</translation>
    </message>
    <message>
        <source>&amp;Faults</source>
        <translation>&amp;Storingen</translation>
    </message>
    <message>
        <source>&amp;Trains</source>
        <translation>&amp;Treinen</translation>
    </message>
    <message>
        <source>&amp;People</source>
        <translation>&amp;Mensen</translation>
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
        <source>Why?</source>
        <translation>Waarom?</translation>
    </message>
    <message>
        <source>Click anything on the panel to break or mend it.</source>
        <translation>Klik iets op het tableau aan om het te storen of te herstellen.</translation>
    </message>
    <message>
        <source>Whole panel</source>
        <translation>Hele tableau</translation>
    </message>
    <message>
        <source>Save as scenario...</source>
        <translation>Opslaan als scenario...</translation>
    </message>
    <message>
        <source>Save as scenario</source>
        <translation>Opslaan als scenario</translation>
    </message>
    <message>
        <source>Scenarios</source>
        <translation>Scenario&apos;s</translation>
    </message>
    <message>
        <source>recording.yaml</source>
        <translation>opname.yaml</translation>
    </message>
</context>
<context>
    <name>LocalEntries</name>
    <message>
        <source>Shunting</source>
        <translation>Rangeren</translation>
    </message>
    <message>
        <source>Throw on the spot: {value}</source>
        <translation>Ter plaatse bedienen: {value}</translation>
    </message>
    <message>
        <source>Set the switch to {value}</source>
        <translation>Schakelaar op {value} zetten</translation>
    </message>
    <message>
        <source>The neighbour sets: {value}</source>
        <translation>De buurpost stelt in: {value}</translation>
    </message>
    <message>
        <source>On the spot: {value}</source>
        <translation>Ter plaatse: {value}</translation>
    </message>
    <message>
        <source>Unlock</source>
        <translation>Ontgrendelen</translation>
    </message>
    <message>
        <source>Lock</source>
        <translation>Vergrendelen</translation>
    </message>
    <message>
        <source>Shunt as far as it can</source>
        <translation>Rangeren zo ver als het kan</translation>
    </message>
    <message>
        <source>Shunt past...</source>
        <translation>Rangeren tot voorbij...</translation>
    </message>
    <message>
        <source>Couple up to what stands ahead</source>
        <translation>Koppelen aan wat ervoor staat</translation>
    </message>
    <message>
        <source>Change ends</source>
        <translation>Kopmaken</translation>
    </message>
    <message>
        <source>Split...</source>
        <translation>Splitsen...</translation>
    </message>
    <message>
        <source>Go on as a train to</source>
        <translation>Verder als trein naar</translation>
    </message>
    <message>
        <source>Stop once it is past:</source>
        <translation>Stoppen voorbij:</translation>
    </message>
    <message>
        <source>Length of the front part, in metres:</source>
        <translation>Lengte van het voorste deel, in meters:</translation>
    </message>
</context>
<context>
    <name>NewTrain</name>
    <message>
        <source>non-stop</source>
        <translation>rijdt door</translation>
    </message>
    <message>
        <source>Electric</source>
        <translation>Elektrisch</translation>
    </message>
    <message>
        <source>&amp;Add train</source>
        <translation>Trein &amp;inleggen</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Nummer</translation>
    </message>
    <message>
        <source>Platform</source>
        <translation>Perronspoor</translation>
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
        <source>Length</source>
        <translation>Lengte</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Snelheid</translation>
    </message>
    <message>
        <source>Extra train</source>
        <translation>Extra trein</translation>
    </message>
</context>
<context>
    <name>TrainsTab</name>
    <message>
        <source>Trains</source>
        <translation>Treinen</translation>
    </message>
    <message>
        <source>Train</source>
        <translation>Trein</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Toestand</translation>
    </message>
    <message>
        <source>Where</source>
        <translation>Waar</translation>
    </message>
    <message>
        <source>&amp;Hold</source>
        <translation>&amp;Ophouden</translation>
    </message>
    <message>
        <source>&amp;Let go</source>
        <translation>&amp;Laten gaan</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>Ve&amp;rwijderen</translation>
    </message>
    <message>
        <source>Section</source>
        <translation>Sectie</translation>
    </message>
    <message>
        <source>Put on</source>
        <translation>Neerzetten</translation>
    </message>
    <message>
        <source>Take off</source>
        <translation>Weghalen</translation>
    </message>
    <message>
        <source>Vehicle on section</source>
        <translation>Voertuig op sectie</translation>
    </message>
    <message>
        <source>, held</source>
        <translation>, opgehouden</translation>
    </message>
</context>
</TS>
