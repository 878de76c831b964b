"""The chapters on level crossings: their aankondiging, the signals that wait for them, and their melders."""

from collections.abc import Iterator

from nxtableau.files.bvs.content import Block, Chapter, Station, in_order, listed
from nxtableau.plan.approaches import Aankondiging, Wait, Working, aankondigingen, reporting_minutes
from nxtableau.plan.overwegen import Overweg, StopButtons
from nxtableau.units import SECOND


def overwegen(s: Station) -> Chapter:
    found = aankondigingen(s.map)
    more: list[Block] = []
    if found:
        headings = (
            "Spoor|Treinen naar|Schakeling|Secties|Begint op|Tijd",
            "Track|Trains to|Circuit|Sections|Begins at|Time",
        )
        more += [
            s.say(
                "De aankondigingen, voor de snelste trein. Op verkeerd spoor is er geen.",
                "The aankondigingen, for the fastest train. On verkeerd spoor there is none.",
            ),
            s.table(*headings, (row for each in found.values() for row in _approaches(s, each))),
        ]
    if s.plan.melders:
        minutes = reporting_minutes(s.plan, found)
        rows = (
            (f"{name} ({melder.kind.capitalize()})", str(number), x, f"{minutes[x]} min")
            for name, melder in s.plan.melders.items()
            for number, x in melder.overwegen.items()
        )
        more += [
            s.say(
                "Zijn twee overwegen op één storingsmelder tegelijk gestoord, dan wijst hij verkeerd aan.",
                "If two overwegen on one storingsmelder have a fault at once, it points at the wrong one.",
            ),
            s.table(
                "Storingsmelder|Nummer|Overweg|Meldt na", "Storingsmelder|Number|Overweg|Reports after", rows
            ),
        ]
    return s.chapter(
        s.say("Overwegen", "Level crossings"),
        "II (23)",
        s.say(
            "Kan een sein voor een overweg niet uit de stand stop komen, reken dan niet op de overweg.",
            "If a signal before an overweg cannot be cleared, do not rely on the overweg.",
        ),
        s.table(
            "Overweg|Soort|Weg|Middensectie|Bijzonderheden",
            "Overweg|Kind|Road|Middensectie|Particulars",
            (_particulars(s, overweg) for overweg in s.plan.overwegen.values()),
        ),
        *more,
    )


def _particulars(s: Station, overweg: Overweg) -> tuple[str, ...]:
    extras = {
        s.say("gele voorlichten", "yellow lights ahead"): overweg.vooraankondiging,
        s.say("gegarandeerde openingstijd", "guaranteed opening"): overweg.guaranteed_opening,
        "sleutelschakelaar": overweg.sleutelschakelaar,
    }
    return (
        overweg.name,
        overweg.kind.capitalize() + (f" {overweg.steller.name}" if overweg.steller else ""),
        overweg.label,
        listed(track.section for track in overweg.tracks),
        ", ".join(text for text, present in extras.items() if present),
    )


def _approaches(s: Station, aankondiging: Aankondiging) -> Iterator[tuple[str, ...]]:
    ways = {"E": ("rechts", "right"), "W": ("links", "left"), "N": ("boven", "top"), "S": ("onder", "bottom")}
    circuits = {
        Working.STATION: s.say("met de rijweg", "with the route"),
        Working.ONE_WAY: s.say("één richting", "one way"),
    }
    for track in aankondiging.tracks:
        for approach in track.approaches:
            first = max(approach.last.beginnings(), key=lambda stretch: stretch.metres / stretch.seconds)
            seconds = first.seconds - approach.delay - aankondiging.overweg.lead
            delay = s.say(", {} vertraagd", ", delayed {}").format(s.time(round(approach.delay * SECOND)))
            yield (
                track.track.name,
                s.say(*ways[approach.compass]),
                circuits.get(track.working, track.working.value) + delay * bool(approach.delay),
                listed(filter(None, (s.plan.track(each.step).section for each in approach.last.all()))),
                f"{first.metres:.0f} m",
                s.time(round(seconds * 10) * 100),
            )


def signals_at_overwegen(s: Station) -> Chapter:
    found = aankondigingen(s.map)
    rows = [(sein, x, _wait(s, wait)) for x, each in found.items() for sein, wait in each.waits.items()]
    buttons = [
        (name, listed(pair.signals), pair.overweg, _after_stop(s, pair, found[pair.overweg]))
        for name, pair in s.plan.stop_buttons.items()
    ]
    more: tuple[Block, ...] = (
        s.say(
            "Druk tussen begin en eind van de rijweg STOP voor een reizigerstrein die stopt, en anders DOOR.",
            "In setting the route, press STOP for a passenger train that stops, or else DOOR.",
        ),
        s.table(
            "Knoppen|Rijwegen van sein|Overweg|Na STOP",
            "Buttons|Routes from sein|Overweg|After STOP",
            buttons,
        ),
    )
    return s.chapter(
        s.say("Seinen voor overwegen", "Signals before level crossings"),
        "II (11), (21), (23), (29)",
        s.say(
            "Met een trein ervoor stellen deze seinen de overweg in werking, en komen ze niet onmiddellijk "
            "uit de stand stop. Stel de rijweg zo kort mogelijk voor de beweging in.",
            "With a train before them these signals start the overweg, and do not clear at once. "
            "Set the route as shortly before the movement as you can.",
        ),
        s.table("Sein|Overweg|Wacht", "Sein|Overweg|Waits", sorted(rows, key=lambda row: in_order(row[0]))),
        *(more if buttons else ()),
    )


def _wait(s: Station, wait: Wait) -> str:
    barriers = s.say("tot de bomen dicht zijn, ongeveer ", "until the barriers are down, about ")
    return barriers * wait.barriers + s.time(wait.in_all * SECOND)


def _after_stop(s: Station, buttons: StopButtons, aankondiging: Aankondiging) -> str:
    time = max(buttons.time, *(aankondiging.waits[sein].in_all * SECOND for sein in buttons.held))
    if buttons.kastje:
        start = s.say("de sleutel in het medewerkingskastje", "the key in the medewerkingskastje")
    elif buttons.halt:
        start = s.say("het oprijden van de sectie ervoor", "the train enters the section before it")
    else:
        start = s.say("het instellen van de rijweg", "the route is set")
    text = s.say("sein {} komt uit de stand stop {} na {}", "sein {} clears {} after {}")
    return text.format(listed(buttons.held), s.time(time), start)
