<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="nl">
<context>
    <name>Chart</name>
    <message>
        <source>Each line is the head of a train. Yellow bars are faults, and numbers are the findings.</source>
        <translation>Elke lijn is de kop van een trein. Gele balken zijn storingen, de nummers zijn de bevindingen.</translation>
    </message>
    <message>
        <source>The wheel zooms in on time.</source>
        <translation>Met het muiswiel zoomt u in op de tijd.</translation>
    </message>
    <message>
        <source>Time-distance chart</source>
        <translation>Tijd-wegdiagram</translation>
    </message>
</context>
<context>
    <name>Choosing</name>
    <message>
        <source>Watch</source>
        <translation>Voordoen</translation>
    </message>
    <message>
        <source>Practise</source>
        <translation>Oefenen</translation>
    </message>
    <message>
        <source>Exam</source>
        <translation>Examen</translation>
    </message>
</context>
<context>
    <name>Course</name>
    <message>
        <source>Handout: {name}</source>
        <translation>Lespakket: {name}</translation>
    </message>
</context>
<context>
    <name>CourseList</name>
    <message>
        <source>Change name...</source>
        <translation>Naam wijzigen...</translation>
    </message>
    <message>
        <source>Your name...</source>
        <translation>Uw naam...</translation>
    </message>
    <message>
        <source>Exercises</source>
        <translation>Oefeningen</translation>
    </message>
    <message>
        <source>Exercise</source>
        <translation>Oefening</translation>
    </message>
    <message>
        <source>B-voorschrift</source>
        <translation>B-voorschrift</translation>
    </message>
    <message>
        <source>Best result</source>
        <translation>Beste resultaat</translation>
    </message>
    <message>
        <source>&amp;Watch</source>
        <translation>&amp;Voordoen</translation>
    </message>
    <message>
        <source>The model answer, with commentary.</source>
        <translation>De voorbeelduitwerking, met uitleg.</translation>
    </message>
    <message>
        <source>P&amp;ractise</source>
        <translation>&amp;Oefenen</translation>
    </message>
    <message>
        <source>With goals, hints and remarks.</source>
        <translation>Met doelen, hints en opmerkingen.</translation>
    </message>
    <message>
        <source>E&amp;xam</source>
        <translation>E&amp;xamen</translation>
    </message>
    <message>
        <source>Without help or outside view.</source>
        <translation>Zonder hulp of zicht naar buiten.</translation>
    </message>
    <message>
        <source>{passed} of {all} passed</source>
        <translation>{passed} van {all} gehaald</translation>
    </message>
    <message>
        <source>{score}, exam passed</source>
        <translation>{score}, examen gehaald</translation>
    </message>
    <message>
        <source>{score}, passed</source>
        <translation>{score}, gehaald</translation>
    </message>
    <message>
        <source>{score}, not passed</source>
        <translation>{score}, niet gehaald</translation>
    </message>
    <message>
        <source>Trainee: {name}</source>
        <translation>Cursist: {name}</translation>
    </message>
</context>
<context>
    <name>DebriefPage</name>
    <message>
        <source>Findings</source>
        <translation>Bevindingen</translation>
    </message>
    <message>
        <source>Goals</source>
        <translation>Doelen</translation>
    </message>
    <message>
        <source>Assessment</source>
        <translation>Beoordeling</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>Tijdlijn</translation>
    </message>
    <message>
        <source>Time-distance chart</source>
        <translation>Tijd-wegdiagram</translation>
    </message>
    <message>
        <source>Save as HTML...</source>
        <translation>Opslaan als HTML...</translation>
    </message>
    <message>
        <source>Save as PDF...</source>
        <translation>Opslaan als PDF...</translation>
    </message>
    <message>
        <source>Save the result...</source>
        <translation>Resultaat opslaan...</translation>
    </message>
    <message>
        <source>Save the shift...</source>
        <translation>Dienst opslaan...</translation>
    </message>
    <message>
        <source>A small file to give to your instructor.</source>
        <translation>Een klein bestand om aan uw instructeur te geven.</translation>
    </message>
    <message>
        <source>hints: {count}</source>
        <translation>hints: {count}</translation>
    </message>
    <message>
        <source>seed {seed}</source>
        <translation>loting {seed}</translation>
    </message>
    <message>
        <source>out of {most}
pass mark {mark}</source>
        <translation>van de {most}
voldoende vanaf {mark}</translation>
    </message>
    <message>
        <source>Passed</source>
        <translation>Geslaagd</translation>
    </message>
    <message>
        <source>Not passed</source>
        <translation>Niet geslaagd</translation>
    </message>
    <message>
        <source>Goals: {met} of {all} met</source>
        <translation>Doelen: {met} van {all} gehaald</translation>
    </message>
    <message>
        <source>The examiner has found nothing against the B-voorschrift.</source>
        <translation>De examinator heeft niets gevonden dat in strijd is met het B-voorschrift.</translation>
    </message>
    <message>
        <source>An accident, or a required goal that is missed, fails the exercise whatever the score.</source>
        <translation>Na een ongeval of een gemist verplicht doel is de oefening niet gehaald, wat de score ook is.</translation>
    </message>
    <message>
        <source>panel</source>
        <translation>tableau</translation>
    </message>
    <message>
        <source>telephone</source>
        <translation>telefoon</translation>
    </message>
    <message>
        <source>train</source>
        <translation>trein</translation>
    </message>
    <message>
        <source>fault</source>
        <translation>storing</translation>
    </message>
    <message>
        <source>goal</source>
        <translation>doel</translation>
    </message>
    <message>
        <source>finding</source>
        <translation>bevinding</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tijd</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Soort</translation>
    </message>
    <message>
        <source>What happened</source>
        <translation>Wat er gebeurde</translation>
    </message>
</context>
<context>
    <name>Exam</name>
    <message>
        <source>Start the exam</source>
        <translation>Begin het examen</translation>
    </message>
    <message>
        <source>Exam: {title}</source>
        <translation>Examen: {title}</translation>
    </message>
    <message>
        <source>Hand in when the task is done and the panel is in order.</source>
        <translation>Lever in als de opdracht is uitgevoerd en het tableau op orde is.</translation>
    </message>
    <message>
        <source>Hand in</source>
        <translation>Inleveren</translation>
    </message>
</context>
<context>
    <name>Finding</name>
    <message>
        <source>{time}, {points} points off</source>
        <translation>{time}, {points} punten aftrek</translation>
    </message>
    <message>
        <source>What happened</source>
        <translation>Wat er gebeurde</translation>
    </message>
    <message>
        <source>What should be</source>
        <translation>Hoe het hoort</translation>
    </message>
    <message>
        <source>See the panel</source>
        <translation>Bekijk het tableau</translation>
    </message>
</context>
<context>
    <name>GoalSheet</name>
    <message>
        <source>Goals and remarks</source>
        <translation>Doelen en opmerkingen</translation>
    </message>
</context>
<context>
    <name>Office</name>
    <message>
        <source>Under which name shall the results be kept?</source>
        <translation>Onder welke naam worden de resultaten bewaard?</translation>
    </message>
    <message>
        <source>Trainee</source>
        <translation>Cursist</translation>
    </message>
    <message>
        <source>The time is up.</source>
        <translation>De tijd is om.</translation>
    </message>
    <message>
        <source>An accident has ended the exercise.</source>
        <translation>Een ongeval heeft de oefening beëindigd.</translation>
    </message>
    <message>
        <source>It has been handed in.</source>
        <translation>Uw werk is ingeleverd.</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Sluiten</translation>
    </message>
    <message>
        <source>Hand in now?</source>
        <translation>Nu inleveren?</translation>
    </message>
    <message>
        <source>You cannot go on with it afterwards.</source>
        <translation>Daarna kunt u er niet meer mee verder.</translation>
    </message>
    <message>
        <source>&amp;Hand in</source>
        <translation>In&amp;leveren</translation>
    </message>
    <message>
        <source>&amp;Carry on</source>
        <translation>&amp;Verder werken</translation>
    </message>
    <message>
        <source>This result has not been kept; save it yourself below</source>
        <translation>Dit resultaat is niet bewaard; sla het hieronder zelf op</translation>
    </message>
    <message>
        <source>Start screen</source>
        <translation>Startscherm</translation>
    </message>
    <message>
        <source>Rewind</source>
        <translation>Terugspoelen</translation>
    </message>
    <message>
        <source>Back to the shift</source>
        <translation>Terug naar de dienst</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Nog een keer</translation>
    </message>
    <message>
        <source>Next exercise</source>
        <translation>Volgende oefening</translation>
    </message>
    <message>
        <source>Watch the model answer</source>
        <translation>Laat het voordoen</translation>
    </message>
</context>
<context>
    <name>Paperwork</name>
    <message>
        <source>Not saved</source>
        <translation>Niet opgeslagen</translation>
    </message>
    <message>
        <source>The folder with the results</source>
        <translation>De map met de resultaten</translation>
    </message>
    <message>
        <source>There are no results (*.nxr) in {folder}.</source>
        <translation>Er staan geen resultaten (*.nxr) in {folder}.</translation>
    </message>
    <message>
        <source>results</source>
        <translation>resultaten</translation>
    </message>
    <message>
        <source>Saved, but without these files</source>
        <translation>Opgeslagen, maar zonder deze bestanden</translation>
    </message>
    <message>
        <source>Open a result</source>
        <translation>Resultaat openen</translation>
    </message>
    <message>
        <source>{file} cannot be opened</source>
        <translation>{file} kan niet worden geopend</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Resultaten</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Opslaan</translation>
    </message>
    <message>
        <source>Saved as {file}.</source>
        <translation>Opgeslagen als {file}.</translation>
    </message>
</context>
<context>
    <name>Practice</name>
    <message>
        <source>{goal} Now: {step}</source>
        <translation>{goal} Nu: {step}</translation>
    </message>
    <message>
        <source>Hint</source>
        <translation>Hint</translation>
    </message>
    <message>
        <source>Hand in</source>
        <translation>Inleveren</translation>
    </message>
    <message>
        <source>Noted</source>
        <translation>Begrepen</translation>
    </message>
    <message>
        <source>Nothing of the task is left. See that the panel is in order, and hand in.</source>
        <translation>Van de opdracht is niets meer over. Kijk of het tableau op orde is, en lever in.</translation>
    </message>
    <message>
        <source>Ready to hand in</source>
        <translation>Klaar om in te leveren</translation>
    </message>
    <message>
        <source>Goal {place} of {goals}</source>
        <translation>Doel {place} van {goals}</translation>
    </message>
    <message>
        <source>There is more to do. Watch the panel and the telephone.</source>
        <translation>Er is nog meer te doen. Let op het tableau en de telefoon.</translation>
    </message>
</context>
<context>
    <name>_Sitting</name>
    <message>
        <source>Start</source>
        <translation>Begin</translation>
    </message>
    <message>
        <source>(until {time})</source>
        <translation>(tot {time})</translation>
    </message>
</context>
</TS>
