<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="nl">
<context>
    <name>Composer</name>
    <message>
        <source>Person</source>
        <translation>Persoon</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>Bericht</translation>
    </message>
</context>
<context>
    <name>Instructions</name>
    <message>
        <source>more controls</source>
        <translation>andere knoppen</translation>
    </message>
    <message>
        <source>What to do</source>
        <translation>Wat te doen</translation>
    </message>
    <message>
        <source>Carry out</source>
        <translation>Uitvoeren</translation>
    </message>
    <message>
        <source>Start a wisselrevisie</source>
        <translation>Wisselrevisie beginnen</translation>
    </message>
    <message>
        <source>Take a track out of service</source>
        <translation>Spoor buiten dienst nemen</translation>
    </message>
    <message>
        <source>Give a track back</source>
        <translation>Spoor weer in dienst geven</translation>
    </message>
    <message>
        <source>Daylight, night or fog</source>
        <translation>Dag, nacht of mist</translation>
    </message>
    <message>
        <source>Who is there</source>
        <translation>Wie er is</translation>
    </message>
    <message>
        <source>Which trains a post offers</source>
        <translation>Welke treinen een post aanbiedt</translation>
    </message>
    <message>
        <source>How long things take</source>
        <translation>Hoe lang iets duurt</translation>
    </message>
    <message>
        <source>run over</source>
        <translation>berijden</translation>
    </message>
    <message>
        <source>clamp</source>
        <translation>klemmen</translation>
    </message>
    <message>
        <source>protect with</source>
        <translation>afleidend</translation>
    </message>
    <message>
        <source>work takes</source>
        <translation>werk duurt</translation>
    </message>
    <message>
        <source>unclamp for work</source>
        <translation>ontklemmen</translation>
    </message>
    <message>
        <source>0 after each train</source>
        <translation>0 na elke trein</translation>
    </message>
    <message>
        <source>outside</source>
        <translation>buiten</translation>
    </message>
    <message>
        <source>person</source>
        <translation>persoon</translation>
    </message>
    <message>
        <source>is</source>
        <translation>is</translation>
    </message>
    <message>
        <source>trains</source>
        <translation>treinen</translation>
    </message>
    <message>
        <source>activity</source>
        <translation>bezigheid</translation>
    </message>
    <message>
        <source>takes</source>
        <translation>duurt</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>ja</translation>
    </message>
    <message>
        <source>no</source>
        <translation>nee</translation>
    </message>
    <message>
        <source>none</source>
        <translation>geen</translation>
    </message>
    <message>
        <source>all</source>
        <translation>alle</translation>
    </message>
    <message>
        <source>extra ones</source>
        <translation>extra treinen</translation>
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
        <source>daylight</source>
        <translation>dag</translation>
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
        <source>repair</source>
        <translation>herstel</translation>
    </message>
    <message>
        <source>the police come</source>
        <translation>de politie komt</translation>
    </message>
    <message>
        <source>a ship passes</source>
        <translation>een schip passeert</translation>
    </message>
    <message>
        <source>each walk</source>
        <translation>elke wandeling</translation>
    </message>
</context>
<context>
    <name>SpeakPanel</name>
    <message>
        <source>Ring</source>
        <translation>Bellen</translation>
    </message>
    <message>
        <source>Speak as</source>
        <translation>Spreken als</translation>
    </message>
    <message>
        <source>Work and circumstances</source>
        <translation>Werk en omstandigheden</translation>
    </message>
</context>
<context>
    <name>TelephonePanel</name>
    <message>
        <source>Answer the telephone ({keys})</source>
        <translation>De telefoon opnemen ({keys})</translation>
    </message>
    <message>
        <source>Call</source>
        <translation>Bellen</translation>
    </message>
    <message>
        <source>Conversation</source>
        <translation>Gesprek</translation>
    </message>
    <message>
        <source>Choose a person and a message, and press Call.</source>
        <translation>Kies een persoon en een bericht, en druk op Bellen.</translation>
    </message>
    <message>
        <source>Logbook</source>
        <translation>Logboek</translation>
    </message>
    <message>
        <source>Nothing has been said yet.</source>
        <translation>Er is nog niets gezegd.</translation>
    </message>
    <message>
        <source>Papers</source>
        <translation>Papieren</translation>
    </message>
    <message>
        <source>Connecting with {party}...</source>
        <translation>Verbinden met {party}...</translation>
    </message>
    <message>
        <source>Next on the line: {parties}</source>
        <translation>Hierna aan de lijn: {parties}</translation>
    </message>
    <message>
        <source>Answer: {party}</source>
        <translation>Opnemen: {party}</translation>
    </message>
    <message>
        <source>Answer</source>
        <translation>Opnemen</translation>
    </message>
</context>
</TS>
