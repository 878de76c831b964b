"""What an overweg and its STOP and DOOR buttons have to do with a signal: B-voorschrift VI, II (11), (21)."""

from nxtableau.circuits.remote import names
from nxtableau.plan import terminals
from nxtableau.plan.overwegen import SHUT, StopButtons
from nxtableau.training.examiner.text import Text
from nxtableau.training.why import words
from nxtableau.training.why.answer import Cause, Kind, Link
from nxtableau.training.why.study import Study

_NOT_STARTED = Text("overweg {x} is nog niet in werking", "overweg {x} has not begun to close")
_BARRIERS = Text(
    "de bomen van overweg {x} zijn nog niet dicht", "the barriers of overweg {x} are not down yet"
)
_WARNING = Text(
    "overweg {x} moet eerst lang genoeg in werking zijn ({left})",
    "overweg {x} must first have warned for long enough ({left})",
)
_CHOOSE = Text(
    "voor overweg {x} moet tussen begin en eind knop STOP {b} of DOOR {b} worden gedrukt",
    "overweg {x} needs knop STOP {b} or DOOR {b} between the begin and the end",
)
_STOP = Text("voor overweg {x} is STOP gekozen", "STOP was chosen for overweg {x}")
_TIME = Text("de halteringstijd loopt ({left})", "the time for the call is running ({left})")
_KASTJE = Text("het sein wacht op medewerkingskastje {b}", "the signal waits for medewerkingskastje {b}")
_TRAIN = Text("de tijd gaat in als de trein er is", "the time starts when the train is there")
_KEY = Text(
    "sleutelschakelaar {track} van overweg {x} is omgelegd",
    "sleutelschakelaar {track} of overweg {x} is turned",
)
_BUTTON = Text(
    "de knop 'sluiten' van haki {x} is gedrukt, en de trein is er nog niet",
    "the button 'sluiten' of haki {x} has been pressed, and the train is not there yet",
)
_NO_SUPPLY = Text("overweg {x} heeft geen voeding", "overweg {x} has no supply")
_REPORT = Text("over de meldlijn komt een storing binnen", "its line reports a storing")


def is_warning(study: Study, name: str, wanted: bool) -> bool:
    """Whether this move is the road being closed. That is the remedy, and not that the train goes away."""
    circuit = study.network.relays[name].circuit
    return (
        circuit == "overweg seinsturing" if wanted else circuit.startswith("overweg") and name.endswith(" XR")
    )


def holds(study: Study, link: Link) -> bool:
    stop = study.circuit_of(link) == "stop en door" or link.code == names.STZR
    return stop or is_warning(study, link.name, not link.up)


def holding(study: Study, link: Link, signal: str) -> Cause | None:
    """Why a relay for which `holds` is true keeps the signal at stop. None while it waits for the route."""
    locked = signal not in study.plan.worked_signals or study.up(f"{signal} AGZR")
    if not is_warning(study, link.name, not link.up):
        return _stop_or_door(study, link, signal, locked=locked)
    x = study.network.relays[link.name].element
    shown = (f"overweg {x}",)
    if study.up(f"{x} XR"):
        due = link.code == "XR" and locked and not study.up(f"{signal} XSTR")
        return Cause(Kind.OVERWEG, _NOT_STARTED.fill(x=x), (), shown) if due else None
    if link.code == "XCR":
        cams = {b: study.link(terminals.cam(b, SHUT), link.name) for b in study.plan.overwegen[x].barriers}
        lagging = {f"boom {barrier}": cam for barrier, cam in cams.items() if not cam.closed}
        return Cause(Kind.OVERWEG, _BARRIERS.fill(x=x), tuple(lagging.values())[:1], (*shown, *lagging))
    timer = link.name.replace("XTESR", "XTER")
    if (ms := study.time_left(timer)) is None:
        return None
    clause = _WARNING.fill(x=x, left=words.time_left(ms))
    return Cause(Kind.OVERWEG, clause, (study.link(timer, link.name),), shown, ms)


def _stop_or_door(study: Study, link: Link, s: str, *, locked: bool) -> Cause | None:
    buttons = next((b for b in study.plan.stop_buttons.values() if s in (*b.signals, b.halt)), None)
    if buttons is None:
        return None
    x, b = buttons.overweg, buttons.name
    if link.code in ("STPR", "DOPR", "SVTR") and not link.up:
        return Cause(Kind.STOP_OR_DOOR, _CHOOSE.fill(x=x, b=b), (), (f"knop STOP {b}", f"knop DOOR {b}"))
    ms = study.time_left(f"{s} STEPR")
    clause = words.joined(_STOP.fill(x=x), _waiting_for(buttons, ms))
    return Cause(Kind.STOP, clause, (), (f"knop STOP {b}", f"overweg {x}"), ms) if locked else None


def _waiting_for(buttons: StopButtons, ms: int | None) -> Text:
    if ms is not None:
        return _TIME.fill(left=words.time_left(ms))
    return _KASTJE.fill(b=buttons.name) if buttons.kastje else _TRAIN


def by_button(study: Study, link: Link) -> Cause | None:
    """A Haki remembers its button, so the contacts that now hold that relay are not what started it."""
    x = link.element
    if link.code == "PBSR" and link.up and x in study.plan.overwegen and not study.engine.is_stuck(link.name):
        return Cause(Kind.OVERWEG, _BUTTON.fill(x=x), (), (f"overweg {x}",))
    return None


def of_input(study: Study, link: Link) -> Cause | None:
    for x, overweg in study.plan.overwegen.items():
        shown = (f"overweg {x}",)
        if link.name in (terminals.overweg_mains(x), terminals.overweg_battery(x)):
            return Cause(Kind.FAULT, _NO_SUPPLY.fill(x=x), (), shown)
        for track in overweg.tracks:
            if link.name == terminals.sleutelschakelaar(track.name) and link.up:
                return Cause(Kind.OVERWEG, _KEY.fill(track=track.name, x=x), (), shown)
    if any(link.name.startswith(terminals.melder_reading(m, "")) for m in study.plan.melders):
        return Cause(Kind.STORINGSMELDER, _REPORT)
    return None
