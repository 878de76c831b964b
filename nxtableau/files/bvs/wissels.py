"""The chapters on wissels, and on what is worked on the spot."""

from nxtableau.files.bvs.content import Chapter, Station, in_order, listed
from nxtableau.plan.parts import WisselKind


def wissels(s: Station) -> Chapter:
    kinds = {
        WisselKind.ENGELS: "Engels wissel",
        WisselKind.HALF_ENGELS: "half Engels wissel",
        WisselKind.ONTSPOORTONG: "ontspoortong",
    }
    rows = (
        (
            wissel.name,
            listed(end.name for end in wissel.ends) if len(wissel.ends) > 1 else "",
            listed(end.section for end in wissel.ends),
            s.say("rechtsleidend", "right") if wissel.letter == "R" else s.say("linksleidend", "left"),
            listed(f"{end.name}: {kinds[end.kind]}" for end in wissel.ends if end.kind in kinds),
        )
        for wissel in sorted(s.plan.wissels.values(), key=lambda wissel: in_order(wissel.name))
    )
    return s.chapter(
        s.say("Centraal bediende wissels", "Centrally worked wissels"),
        "II (20)",
        s.say(
            "Met de wisselsleutel naar beneden ligt een wissel normaal, naar boven omgelegd.",
            "With its wisselsleutel down a wissel lies normal, and with it up reverse.",
        ),
        s.table("Wissel|Gekoppeld|Sectie|Omgelegd|Soort", "Wissel|Coupled|Section|Reverse leads|Kind", rows),
    )


def required_wissels(s: Station) -> Chapter:
    rows = (
        (
            f"{need.end} {s.lie(need.lie)}",
            f"{need.other} {s.lie(need.other_lie)}",
            "eiswissel" if need.eis else "verzoekwissel",
        )
        for need in s.plan.requirements
    )
    return s.chapter(
        s.say("Eiswissels en verzoekwissels", "Required wissels"),
        "II (10) e, (20), (24)",
        s.say(
            "Een eiswissel wordt met de rijweg vastgelegd; zonder komt de rijweg niet tot stand. Een "
            "verzoekwissel loopt alleen om als het vrij is. Ook de wisselsleutel legt beide mee om.",
            "An eiswissel is locked with the route, which is refused without it. A verzoekwissel is only "
            "thrown if it is free. The wisselsleutel throws both kinds too.",
        ),
        s.table("Rijweg over wissel|Vraagt wissel|Soort", "Route over wissel|Asks for wissel|Kind", rows),
    )


def put_back(s: Station) -> Chapter:
    names = listed(wissel.name for wissel in s.plan.wissels.values() if wissel.return_to_normal)
    text = s.say(
        f"Achter elke beweging met de wisselsleutel in de normale stand terugbrengen: {names}.",
        f"To be put back to normal with the wisselsleutel behind every movement: {names}.",
    )
    title = s.say("Terug te leggen wissels", "Wissels to be put back")
    return Chapter(title, "I (6), II (20)", (text if names else s.say("Geen.", "None."),))


def fouling_joints(s: Station) -> Chapter:
    return s.chapter(
        s.say("Lassen binnen de vrije ruimte", "Joints inside the vrije ruimte"),
        "II (12) d",
        s.say(
            "Deze wissels komen pas vrij als ook de vermelde sectie onbezet is.",
            "These wissels only come free when the section given is clear too.",
        ),
        s.table(
            "Wissel|Sectie",
            "Wissel|Section",
            ((end.name, listed(end.fouled_by)) for end in s.plan.wissel_ends.values() if end.fouled_by),
        ),
    )


def grendels(s: Station) -> Chapter:
    areas = {name: area.name for area in s.plan.shunting_areas.values() for name in area.grendels}
    rows = (
        (
            name,
            s.say("beweegbare brug", "movable bridge")
            if grendel.bridge
            else f"wissel {listed(grendel.wissels)}",
            listed(filter(None, (s.plan.tracks[index].section for index in grendel.tracks))),
            f"vrijgave rangeren {areas[name]}"
            if name in areas
            else "brugknop"
            if grendel.bridge
            else "ontgrendelknop",
        )
        for name, grendel in s.plan.grendels.items()
    )
    return s.chapter(
        s.say("Grendels en bruggen", "Grendels and bridges"),
        "II (18)",
        s.say(
            "Een rijweg over deze inrichtingen kan alleen worden ingesteld als zij gegrendeld zijn.",
            "A route over these can only be set while they are locked.",
        ),
        s.table("Grendel|Grendelt|Sectie|Ontgrendelen met", "Grendel|Locks|Section|Released by", rows),
    )


def shunting_areas(s: Station) -> Chapter:
    rows = (
        (
            area.name,
            listed(area.signals),
            listed(area.wissels),
            listed(f"{name} {s.lie(lie)}" for name, lie in area.fixed),
            listed(area.grendels),
        )
        for area in s.plan.shunting_areas.values()
    )
    return s.chapter(
        "Vrijgave rangeren",
        "II (28)",
        s.say("Wat de schakelaar aan de rangeerder overgeeft.", "What the switch hands over to the shunter."),
        s.table(
            "Gebied|Witte seinen|Wissels ter plaatse|Vastgelegd|Grendels",
            "Area|White signals|Thrown on the spot|Held|Grendels",
            rows,
        ),
    )
