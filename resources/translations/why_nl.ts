<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="nl">
<context>
    <name>Inquiry</name>
    <message>
        <source>Wh&amp;y?</source>
        <translation>&amp;Waarom?</translation>
    </message>
    <message>
        <source>Why?</source>
        <translation>Waarom?</translation>
    </message>
    <message>
        <source>Why did that not work? Or point at anything on the panel and press F3.</source>
        <translation>Waarom werkte dat niet? Of wijs iets op het tableau aan en druk op F3.</translation>
    </message>
    <message>
        <source>F3 or middle click: why?</source>
        <translation>F3 of middelste muisknop: waarom?</translation>
    </message>
    <message>
        <source>F3: why?</source>
        <translation>F3: waarom?</translation>
    </message>
</context>
<context>
    <name>WhySheet</name>
    <message>
        <source>The answer, with its chain of relays</source>
        <translation>Het antwoord, met de keten van relais</translation>
    </message>
    <message>
        <source>Point out...</source>
        <translation>Aanwijzen...</translation>
    </message>
    <message>
        <source>Then click a signal, lamp, wissel or button on the panel.</source>
        <translation>Klik daarna op een sein, lampje, wissel of knop op het tableau.</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Sluiten</translation>
    </message>
    <message>
        <source>Point at a signal, lamp, wissel or button on the panel and press F3.</source>
        <translation>Wijs een sein, lampje, wissel of knop op het tableau aan en druk op F3.</translation>
    </message>
    <message>
        <source>Click a signal, lamp, wissel or button on the panel to hear why it is as it is. Pointing at it and pressing F3 does the same at any time.</source>
        <translation>Klik op een sein, lampje, wissel of knop op het tableau om te horen waarom het zo staat. Aanwijzen en op F3 drukken kan altijd.</translation>
    </message>
    <message>
        <source>Click to see its circuit.</source>
        <translation>Klik voor de stroomloop.</translation>
    </message>
</context>
</TS>
