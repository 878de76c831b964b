<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="nl">
<context>
    <name>LineMonitor</name>
    <message>
        <source>CVL line monitor</source>
        <translation>CVL-lijnmonitor</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Sluiten</translation>
    </message>
    <message>
        <source>&amp;Follow the line</source>
        <translation>Lijn &amp;volgen</translation>
    </message>
    <message>
        <source>&amp;All channels and elements</source>
        <translation>&amp;Alle kanalen en elementen</translation>
    </message>
    <message>
        <source>Time in view</source>
        <translation>Tijd in beeld</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>Nr.</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tijd</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Via</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Toestand</translation>
    </message>
    <message>
        <source>Subject</source>
        <translation>Betreft</translation>
    </message>
    <message>
        <source>Cycles</source>
        <translation>Cycli</translation>
    </message>
    <message>
        <source>Sign</source>
        <translation>Teken</translation>
    </message>
    <message>
        <source>Stands for</source>
        <translation>Staat voor</translation>
    </message>
    <message>
        <source>Says</source>
        <translation>Betekent</translation>
    </message>
    <message>
        <source>Elements</source>
        <translation>Elementen</translation>
    </message>
    <message>
        <source>Waiting for the line</source>
        <translation>Wacht op de lijn</translation>
    </message>
    <message>
        <source>Elements of cycle {number}</source>
        <translation>Elementen van cyclus {number}</translation>
    </message>
    <message>
        <source>Click a cycle to read it. Drag the strip to look back.</source>
        <translation>Klik op een cyclus om die te lezen. Versleep de band om terug te kijken.</translation>
    </message>
    <message>
        <source>Set a route at an onderpost to see its command go out.</source>
        <translation>Stel op een onderpost een rijweg in om het commando te zien uitgaan.</translation>
    </message>
</context>
<context>
    <name>Strip</name>
    <message>
        <source>The line</source>
        <translation>De lijn</translation>
    </message>
    <message>
        <source>Commando</source>
        <translation>Commando</translation>
    </message>
    <message>
        <source>Synchronisation</source>
        <translation>Synchronisatie</translation>
    </message>
    <message>
        <source>Channel {number}</source>
        <translation>Kanaal {number}</translation>
    </message>
</context>
<context>
    <name>Words</name>
    <message>
        <source>Commando</source>
        <translation>Commando</translation>
    </message>
    <message>
        <source>Channel {number}</source>
        <translation>Kanaal {number}</translation>
    </message>
    <message>
        <source>group {number}</source>
        <translation>groep {number}</translation>
    </message>
    <message>
        <source>on the line</source>
        <translation>op de lijn</translation>
    </message>
    <message>
        <source>first of two</source>
        <translation>eerste van twee</translation>
    </message>
    <message>
        <source>disturbed</source>
        <translation>gestoord</translation>
    </message>
    <message>
        <source>broken off</source>
        <translation>afgebroken</translation>
    </message>
    <message>
        <source>no group</source>
        <translation>geen groep</translation>
    </message>
    <message>
        <source>complete</source>
        <translation>volledig</translation>
    </message>
    <message>
        <source>up</source>
        <translation>op</translation>
    </message>
    <message>
        <source>down</source>
        <translation>af</translation>
    </message>
    <message>
        <source>lost</source>
        <translation>weggevallen</translation>
    </message>
    <message>
        <source>start</source>
        <translation>start</translation>
    </message>
    <message>
        <source>spare</source>
        <translation>reserve</translation>
    </message>
    <message>
        <source>end</source>
        <translation>uitschakelen</translation>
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
        <source>proceed</source>
        <translation>rijden</translation>
    </message>
    <message>
        <source>stop</source>
        <translation>stop</translation>
    </message>
</context>
</TS>
