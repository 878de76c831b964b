<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="nl">
<context>
    <name>Manual</name>
    <message>
        <source>&amp;Trainee&apos;s guide</source>
        <translation>Handleiding voor de &amp;cursist</translation>
    </message>
    <message>
        <source>&amp;Instructor&apos;s guide</source>
        <translation>Handleiding voor de &amp;instructeur</translation>
    </message>
    <message>
        <source>Manual - nxtableau</source>
        <translation>Handleiding - nxtableau</translation>
    </message>
    <message>
        <source>Page</source>
        <translation>Pagina</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Inhoud</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Sluiten</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Terug</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Vooruit</translation>
    </message>
    <message>
        <source>Search the manual (Ctrl+F)</source>
        <translation>Zoek in de handleiding (Ctrl+F)</translation>
    </message>
    <message>
        <source>Enter finds the next</source>
        <translation>Enter zoekt verder</translation>
    </message>
    <message>
        <source>Not found</source>
        <translation>Niet gevonden</translation>
    </message>
</context>
</TS>
