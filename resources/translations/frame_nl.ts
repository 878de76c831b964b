<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="nl">
<context>
    <name>Frame</name>
    <message>
        <source>The brass plate gives this order for every wisselstraat. Point at anything that will not move, and it tells you what holds it.</source>
        <translation>De messing plaat geeft deze volgorde voor elke wisselstraat. Wijs iets aan dat niet wil bewegen, en u ziet wat het vasthoudt.</translation>
    </message>
    <message>
        <source>That was your first wisselstraat</source>
        <translation>Dat was uw eerste wisselstraat</translation>
    </message>
    <message>
        <source>Take the wisselstraat back</source>
        <translation>Leg de wisselstraat terug</translation>
    </message>
    <message>
        <source>The wissels stay held until the last axle has left the yellow rail behind the last one.</source>
        <translation>De wissels blijven vast tot de laatste as van de gele spoorstaaf achter het laatste wissel af is.</translation>
    </message>
    <message>
        <source>Set wisselstraat {name}</source>
        <translation>Stel wisselstraat {name} in</translation>
    </message>
    <message>
        <source>Wait a moment, and look out of the window.</source>
        <translation>Wacht even, en kijk naar buiten.</translation>
    </message>
    <message>
        <source>The arm is up. Watch the train come in; the buttons beside the clock hurry it along.</source>
        <translation>Het sein staat veilig. Kijk hoe de trein binnenkomt; met de knoppen naast de klok gaat het sneller.</translation>
    </message>
    <message>
        <source>Click {control} to put it back.</source>
        <translation>Klik op {control} om het terug te leggen.</translation>
    </message>
    <message>
        <source>Click {control} to press it.</source>
        <translation>Klik op {control} om te drukken.</translation>
    </message>
    <message>
        <source>Click {control} to put it over.</source>
        <translation>Klik op {control} om het om te leggen.</translation>
    </message>
    <message>
        <source>{thing} does not move: {reason}</source>
        <translation>{thing} zit vast: {reason}</translation>
    </message>
    <message>
        <source>{thing} put over.</source>
        <translation>{thing} omgelegd.</translation>
    </message>
    <message>
        <source>{thing} put back.</source>
        <translation>{thing} teruggelegd.</translation>
    </message>
    <message>
        <source>{thing} pressed.</source>
        <translation>{thing} gedrukt.</translation>
    </message>
    <message>
        <source>{thing} let go.</source>
        <translation>{thing} losgelaten.</translation>
    </message>
    <message>
        <source>{thing} is broken. Report that to the csp.</source>
        <translation>{thing} is verbroken. Meld dat aan de csp.</translation>
    </message>
    <message>
        <source>{thing} comes free.</source>
        <translation>{thing} komt vrij.</translation>
    </message>
    <message>
        <source>{thing} reports the train in over {wisselstraat}.</source>
        <translation>{thing} meldt de trein binnen over {wisselstraat}.</translation>
    </message>
    <message>
        <source>intact</source>
        <translation>heel</translation>
    </message>
    <message>
        <source>free</source>
        <translation>vrij</translation>
    </message>
    <message>
        <source>Throws the wissel by its wires. Up is normal.</source>
        <translation>Legt het wissel om met trekdraden. Omhoog is normaal.</translation>
    </message>
    <message>
        <source>Raises the arm of the signal. It can always be put back.</source>
        <translation>Stelt het armsein op veilig. Terugleggen kan altijd.</translation>
    </message>
    <message>
        <source>Slides the liniaal that locks the wissels of a route.</source>
        <translation>Verschuift de liniaal die de wissels van een wisselstraat sluit.</translation>
    </message>
    <message>
        <source>Frees the seinhandel, once the wisselstraat is held.</source>
        <translation>Maakt het seinhandel vrij, als de wisselstraat wordt vastgehouden.</translation>
    </message>
    <message>
        <source>Lets the haak fall. Putting it back lifts the haak.</source>
        <translation>Laat de haak vallen. Terugleggen licht de haak.</translation>
    </message>
    <message>
        <source>Blocks the venster: red is held, white is free.</source>
        <translation>Drukt het venster: rood is vast, wit is vrij.</translation>
    </message>
    <message>
        <source>Guards the release by hand. Breaking it is logged and examined.</source>
        <translation>Beschermt het vrijmaken met de hand. Verbreken wordt vastgelegd en beoordeeld.</translation>
    </message>
    <message>
        <source>Lifts the haak by hand, in a storing.</source>
        <translation>Licht de haak met de hand, bij een storing.</translation>
    </message>
    <message>
        <source>Frees the wisselstraat by hand, in a storing.</source>
        <translation>Maakt de wisselstraat met de hand vrij, bij een storing.</translation>
    </message>
    <message>
        <source>Double-click to break it.</source>
        <translation>Dubbelklik om het te verbreken.</translation>
    </message>
    <message>
        <source>Click to put it back.</source>
        <translation>Klik om terug te leggen.</translation>
    </message>
    <message>
        <source>Click to put it over.</source>
        <translation>Klik om om te leggen.</translation>
    </message>
    <message>
        <source>Click to press it.</source>
        <translation>Klik om te drukken.</translation>
    </message>
    <message>
        <source>Locked: {reason}</source>
        <translation>Vast: {reason}</translation>
    </message>
</context>
<context>
    <name>FrameView</name>
    <message>
        <source>Move with the arrow keys. Enter works a part; F1 explains it.</source>
        <translation>Kies met de pijltoetsen. Enter bedient een onderdeel; F1 legt het uit.</translation>
    </message>
</context>
</TS>
