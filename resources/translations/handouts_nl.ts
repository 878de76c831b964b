<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="nl">
<context>
    <name>Inbox</name>
    <message>
        <source>Instructor&apos;s &amp;handouts</source>
        <translation>&amp;Lespakketten</translation>
    </message>
    <message>
        <source>Add a &amp;zip...</source>
        <translation>&amp;Zipbestand toevoegen...</translation>
    </message>
    <message>
        <source>Add a &amp;folder...</source>
        <translation>&amp;Map toevoegen...</translation>
    </message>
    <message>
        <source>Remove &apos;{name}&apos;...</source>
        <translation>&apos;{name}&apos; verwijderen...</translation>
    </message>
    <message>
        <source>You already have a different &apos;{name}&apos;. Replace it?</source>
        <translation>U hebt al een ander lespakket &apos;{name}&apos;. Wilt u dat vervangen?</translation>
    </message>
    <message>
        <source>&amp;Replace</source>
        <translation>&amp;Vervangen</translation>
    </message>
    <message>
        <source>{file} cannot be opened</source>
        <translation>{file} kan niet worden geopend</translation>
    </message>
    <message>
        <source>Remove &apos;{name}&apos;?</source>
        <translation>Wilt u &apos;{name}&apos; verwijderen?</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Verwijderen</translation>
    </message>
    <message>
        <source>&apos;{name}&apos; cannot be removed</source>
        <translation>&apos;{name}&apos; kan niet worden verwijderd</translation>
    </message>
    <message>
        <source>Drop one file, or the folder or zip that holds them all.</source>
        <translation>Sleep één bestand hierheen, of de map of het zipbestand waar ze allemaal in zitten.</translation>
    </message>
    <message>
        <source>One at a time, please</source>
        <translation>Eén tegelijk, graag</translation>
    </message>
    <message>
        <source>Zip files (*.zip)</source>
        <translation>Zipbestanden (*.zip)</translation>
    </message>
    <message>
        <source>Add a zip</source>
        <translation>Zipbestand toevoegen</translation>
    </message>
    <message>
        <source>Add a folder</source>
        <translation>Map toevoegen</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Sluiten</translation>
    </message>
    <message>
        <source>Start screen</source>
        <translation>Startscherm</translation>
    </message>
    <message>
        <source>Exercises: {exercises}. Stations: {stations}. They stay on the start screen.</source>
        <translation>Oefeningen: {exercises}. Stations: {stations}. Ze staan voortaan op het startscherm.</translation>
    </message>
    <message>
        <source>&apos;{name}&apos; has been added</source>
        <translation>&apos;{name}&apos; is toegevoegd</translation>
    </message>
    <message>
        <source>Your results are kept.</source>
        <translation>Uw resultaten blijven bewaard.</translation>
    </message>
</context>
</TS>
