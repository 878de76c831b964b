<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="nl">
<context>
    <name>Keeper</name>
    <message>
        <source>The shift is saved as {file}.</source>
        <translation>De dienst is opgeslagen als {file}.</translation>
    </message>
    <message>
        <source>Save elsewhere...</source>
        <translation>Elders opslaan...</translation>
    </message>
    <message>
        <source>The shift has not been saved</source>
        <translation>De dienst is niet opgeslagen</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Sluiten</translation>
    </message>
    <message>
        <source>End this shift?</source>
        <translation>Deze dienst beëindigen?</translation>
    </message>
    <message>
        <source>Save it to go on later; otherwise what was done in it is lost.</source>
        <translation>Sla de dienst op om later verder te gaan; anders gaat het werk verloren.</translation>
    </message>
    <message>
        <source>&amp;Save and end</source>
        <translation>&amp;Opslaan en beëindigen</translation>
    </message>
    <message>
        <source>&amp;End the shift</source>
        <translation>Dienst &amp;beëindigen</translation>
    </message>
    <message>
        <source>&amp;Carry on</source>
        <translation>&amp;Verder werken</translation>
    </message>
    <message>
        <source>Save the shift</source>
        <translation>Dienst opslaan</translation>
    </message>
    <message>
        <source>Saved shifts</source>
        <translation>Opgeslagen diensten</translation>
    </message>
    <message>
        <source>The autosave does not work; the shift itself goes on</source>
        <translation>Automatisch opslaan lukt niet; de dienst zelf gaat door</translation>
    </message>
</context>
<context>
    <name>KeptSession</name>
    <message>
        <source>You are looking back. Take over from here to work the panel.</source>
        <translation>U kijkt terug. Neem de dienst hier over om het tableau te bedienen.</translation>
    </message>
</context>
<context>
    <name>Menu</name>
    <message>
        <source>Sa&amp;ve the shift</source>
        <translation>&amp;Dienst opslaan</translation>
    </message>
    <message>
        <source>Save the shift &amp;as...</source>
        <translation>Dienst opslaan a&amp;ls...</translation>
    </message>
    <message>
        <source>Re&amp;wind</source>
        <translation>Terugsp&amp;oelen</translation>
    </message>
    <message>
        <source>Look back at any moment; in an exam only after handing in.</source>
        <translation>Kijk terug naar elk moment; bij een examen pas na het inleveren.</translation>
    </message>
</context>
<context>
    <name>Mishaps</name>
    <message>
        <source>A report file helps the makers to mend it; it holds the error and the shift.</source>
        <translation>Een foutrapport helpt de makers bij het herstel; het bevat de fout en de dienst.</translation>
    </message>
    <message>
        <source>Something has gone wrong in nxtableau</source>
        <translation>Er is iets misgegaan in nxtableau</translation>
    </message>
    <message>
        <source>Save a report...</source>
        <translation>Foutrapport opslaan...</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Sluiten</translation>
    </message>
    <message>
        <source>The shift could not be saved: {reason}</source>
        <translation>De dienst kon niet worden opgeslagen: {reason}</translation>
    </message>
    <message>
        <source>The shift is saved under Recent files, as {file}.</source>
        <translation>De dienst staat bij Recente bestanden, als {file}.</translation>
    </message>
    <message>
        <source>Save a report</source>
        <translation>Foutrapport opslaan</translation>
    </message>
    <message>
        <source>Reports</source>
        <translation>Foutrapporten</translation>
    </message>
    <message>
        <source>The report is saved as {file}.</source>
        <translation>Het foutrapport is opgeslagen als {file}.</translation>
    </message>
    <message>
        <source>Save elsewhere...</source>
        <translation>Elders opslaan...</translation>
    </message>
    <message>
        <source>The report has not been saved</source>
        <translation>Het foutrapport is niet opgeslagen</translation>
    </message>
</context>
<context>
    <name>RecordedLog</name>
    <message>
        <source>Recorded log</source>
        <translation>Vastgelegd verloop</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Sluiten</translation>
    </message>
</context>
<context>
    <name>Resumer</name>
    <message>
        <source>This shift cannot be played, but its record is here</source>
        <translation>Deze dienst kan niet worden afgespeeld, maar het verslag is er nog</translation>
    </message>
    <message>
        <source>The shift is back at {time}</source>
        <translation>De dienst staat weer op {time}</translation>
    </message>
    <message>
        <source>The clock stands still until you are ready.</source>
        <translation>De klok staat stil tot u klaar bent.</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Weggooien</translation>
    </message>
    <message>
        <source>The autosave cannot be read</source>
        <translation>De automatisch opgeslagen dienst is niet te lezen</translation>
    </message>
    <message>
        <source>The program stopped during &apos;{title}&apos;. The shift was kept up to {time}.</source>
        <translation>Het programma is gestopt tijdens &apos;{title}&apos;. De dienst is bewaard tot {time}.</translation>
    </message>
    <message>
        <source>Go on where you were?</source>
        <translation>Verdergaan waar u was?</translation>
    </message>
    <message>
        <source>Resume the shift</source>
        <translation>Dienst hervatten</translation>
    </message>
    <message>
        <source>Playing the shift up to where it was saved...</source>
        <translation>De dienst wordt afgespeeld tot waar hij is opgeslagen...</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuleren</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>niets</translation>
    </message>
    <message>
        <source>Recorded: {recorded}. Now: {replayed}. Up to there you can look back, or go on.</source>
        <translation>Vastgelegd: {recorded}. Nu: {replayed}. Tot daar kunt u terugkijken, of verdergaan.</translation>
    </message>
    <message>
        <source>This version of nxtableau plays the shift differently from {time}</source>
        <translation>In deze versie van nxtableau verloopt de dienst vanaf {time} anders</translation>
    </message>
    <message>
        <source>Recorded log</source>
        <translation>Vastgelegd verloop</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Sluiten</translation>
    </message>
</context>
<context>
    <name>Rewinder</name>
    <message>
        <source>Take over without it</source>
        <translation>Toch overnemen</translation>
    </message>
    <message>
        <source>The first attempt cannot be kept</source>
        <translation>De eerste poging kan niet worden bewaard</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Sluiten</translation>
    </message>
    <message>
        <source>The first attempt is kept under Recent files, as {file}.</source>
        <translation>De eerste poging staat bij Recente bestanden, als {file}.</translation>
    </message>
    <message>
        <source>You take over at {time}</source>
        <translation>U neemt de dienst over om {time}</translation>
    </message>
    <message>
        <source>Go on</source>
        <translation>Verdergaan</translation>
    </message>
    <message>
        <source>Back to the debrief</source>
        <translation>Terug naar de nabespreking</translation>
    </message>
    <message>
        <source>Back to the present</source>
        <translation>Terug naar het heden</translation>
    </message>
    <message>
        <source>Take over from here</source>
        <translation>Hier overnemen</translation>
    </message>
</context>
<context>
    <name>TimeBar</name>
    <message>
        <source>Moment in the shift</source>
        <translation>Moment in de dienst</translation>
    </message>
    <message>
        <source>Looking back</source>
        <translation>Terugkijken</translation>
    </message>
    <message>
        <source>Before the last action</source>
        <translation>Vóór de laatste handeling</translation>
    </message>
    <message>
        <source>A finding often comes a while after the action that caused it.</source>
        <translation>Een bevinding komt vaak pas even na de handeling die eraan voorafging.</translation>
    </message>
    <message>
        <source>Just before this finding. {finding}</source>
        <translation>Vlak voor deze bevinding. {finding}</translation>
    </message>
    <message>
        <source>Drag to a moment, or let the clock run to see what was done.</source>
        <translation>Schuif naar een moment, of laat de klok lopen om te zien wat er is gedaan.</translation>
    </message>
</context>
</TS>
