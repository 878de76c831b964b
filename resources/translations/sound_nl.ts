<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="nl">
<context>
    <name>Sounders</name>
    <message>
        <source>Buzzer: train announced</source>
        <translation>Zoemer: aankondiging</translation>
    </message>
    <message>
        <source>Buzzer: power supply</source>
        <translation>Zoemer: stroomvoorziening</translation>
    </message>
    <message>
        <source>Buzzer: CVL</source>
        <translation>Zoemer: CVL</translation>
    </message>
    <message>
        <source>Buzzer: overweg fault</source>
        <translation>Zoemer: overweg gestoord</translation>
    </message>
    <message>
        <source>Bell: wissel heating</source>
        <translation>Schel: wisselverwarming</translation>
    </message>
    <message>
        <source>Gong: train approaching</source>
        <translation>Gong: vooraankondiging</translation>
    </message>
    <message>
        <source>Telephone</source>
        <translation>Telefoon</translation>
    </message>
</context>
</TS>
