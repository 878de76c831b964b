"""The chapters on signals and the open line."""

from collections.abc import Iterable

from nxtableau.files.bvs.content import Chapter, Station, in_order, listed
from nxtableau.plan.parts import End, EndKind, Lie, LineKind, Signal, SignalKind


def _in_order(signals: Iterable[Signal]) -> list[Signal]:
    return sorted(signals, key=lambda signal: in_order(signal.name))


def _metres(s: Station, sections: Iterable[str]) -> str:
    length = sum(s.plan.tracks[index].length for name in sections for index in s.plan.sections[name])
    return f"{length:.0f} m" if length else ""


def automatic_signals(s: Station) -> Chapter:
    normal = [r for r in s.routes if r.begin.automatic and Lie.REVERSE not in r.wissels.values()]
    rows = (
        (signal.name, listed(r.exit.name for r in normal if r.begin is signal and not s.map.on_sight_only(r)))
        for signal in _in_order(s.plan.worked_signals.values())
        if signal.automatic
    )
    return s.chapter(
        s.say("Automatisch te bedienen seinen", "Signals that can work automatically"),
        "II (16)",
        s.say("Alleen over wissels in de normale stand.", "Only over wissels in their normal lie."),
        s.table("Sein|Naar", "Signal|To", rows),
    )


def doorkoppelen(s: Station) -> Chapter:
    rows = (
        (
            signal.name,
            listed(route.begin.name for route in s.routes if route.exit.target is signal),
            listed(route.exit.name for route in s.routes if route.begin is signal),
        )
        for signal in _in_order(s.plan.worked_signals.values())
        if signal.doorkoppelen
    )
    return s.chapter(
        "Doorkoppelen",
        "II (19)",
        s.say(
            "Deze seinen komen mee uit de stand „stop” als een rijweg erlangs wordt ingesteld.",
            "These signals clear too when a route is set past them.",
        ),
        s.table("Sein|Van sein|Naar", "Signal|From signal|To", rows),
    )


def _particulars(s: Station, signal: Signal) -> str:
    until = signal.on_sight_until
    remarks = {
        s.say("dwergsein", "dwarf signal"): signal.kind is SignalKind.DWARF,
        s.say("automatisch bloksein, zonder knop", "block signal, no button"): signal.kind
        is SignalKind.BLOCK,
        s.say("voorsein, zonder knop", "warning signal, no button"): signal.warning,
        s.say("niet op zicht in te stellen", "cannot be set on sight"): not signal.on_sight,
        s.say(f"toont „rijden op zicht” tot {until} bezet is", f"on sight until {until} is occupied"): until,
        s.say("met cijferbak", "with speed numbers"): signal.speed_numbers,
        f"keuzeknoppen {signal.keuzeknoppen}": signal.keuzeknoppen,
    }
    return "; ".join(remark for remark, applies in remarks.items() if applies)


def special_signals(s: Station) -> Chapter:
    alike: dict[str, list[str]] = {}
    for signal in _in_order(s.plan.signals.values()):
        alike.setdefault(_particulars(s, signal), []).append(signal.name)
    return s.chapter(
        s.say("Bijzondere seinen", "Special signals"),
        "I (8)",
        s.say(
            "Deze seinen wijken af van een gewoon bediend sein.", "These differ from a plain worked signal."
        ),
        s.table("Sein|Bijzonderheden", "Signal|Remarks", ((listed(v), k) for k, v in alike.items() if k)),
    )


def approaches(s: Station) -> Chapter:
    none = s.say("geen: altijd na de tijd", "none: always after the time")
    rows = (
        (
            signal.name,
            ", ".join(signal.approach) or none,
            _metres(s, signal.approach),
            s.time(signal.release_time),
        )
        for signal in _in_order(s.plan.worked_signals.values())
    )
    return s.chapter(
        s.say("Naderingsafstanden en tijden", "Naderingsafstanden and times"),
        "II (13), (14)",
        s.say(
            "Een herroepen rijweg komt direct vrij als de naderingsafstand onbezet is, en anders na de "
            "vermelde tijd. Een rijweg op zicht komt steeds na die tijd vrij.",
            "A cancelled route comes free at once if the naderingsafstand is clear, and otherwise after the "
            "time given. A route on sight always takes that time.",
        ),
        s.table("Sein|Naderingsafstand|Lengte|Tijd", "Signal|Naderingsafstand|Length|Time", rows),
    )


def aankondiging(s: Station) -> Chapter:
    rows = []
    for signal in _in_order(s.plan.signals[name] for name in s.map.announced):
        line = list(dict.fromkeys(s.plan.track(step).section or "" for step in s.map.announced[signal.name]))
        if signal.vooraankondiging in line:
            line = line[line.index(signal.vooraankondiging) + 1 :]
        first = next((section for section in line if section in signal.approach), line[0])
        rows.append(
            (signal.name, first, _metres(s, line[line.index(first) :]), signal.vooraankondiging or "")
        )
    return s.chapter(
        "Aankondiging",
        "II (7)",
        s.say(
            "Een naderende trein wordt aangekondigd zodra hij de vermelde sectie berijdt.",
            "A coming train is announced as soon as it enters the section given.",
        ),
        s.table(
            "Sein|Aankondiging (zoemer)|Afstand tot het sein|Vooraankondiging (gong)",
            "Signal|Aankondiging (buzzer)|Distance to the signal|Vooraankondiging (gong)",
            rows,
        ),
    )


def _working(s: Station, end: End) -> str:
    if end.protection is LineKind.ENKELSPOOR:
        return s.say(
            "wie het eerst een rijweg instelt, heeft de rijrichting", "the first to set a route has it"
        )
    if end.protection is LineKind.LINKERSPOOR and end.kind is EndKind.ENTRY:
        return s.say("deze post wisselt de rijrichting", "this post turns the direction")
    if end.protection is LineKind.LINKERSPOOR:
        return s.say("de nevenpost wisselt de rijrichting", "the neighbour turns the direction")
    if end.kind is EndKind.ENTRY:
        return s.say(
            "aankomst; vertrek is verkeerd spoor, op zicht", "arrival; leaving is wrong line, on sight"
        )
    return (
        s.say("vertrek", "departure") if end.kind is EndKind.EXIT else s.say("beide richtingen", "both ways")
    )


def open_lines(s: Station) -> Chapter:
    rows = []
    for end in sorted(s.plan.ends.values(), key=lambda end: in_order(end.name)):
        if end.kind is not EndKind.BUFFER:
            signals = (
                s.plan.signal_into(way)
                for step in s.plan.open_line(end.step)
                for way in (step, step.reversed)
            )
            blocks = listed(signal.name for signal in signals if signal and signal.kind is SignalKind.BLOCK)
            rows.append((end.name, end.label, end.protection.value, _working(s, end), blocks))
    return s.chapter(
        s.say("Vrije baan", "The open lines"),
        "II (22)",
        s.say("De sporen waarop het emplacement aansluit.", "The lines that the station joins."),
        s.table(
            "Eindknop|Richting|Beveiliging|Gebruik|Blokseinen",
            "Eindknop|Direction|Protection|Working|Block signals",
            rows,
        ),
    )
