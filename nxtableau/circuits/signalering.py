"""The lamps of signals, sections and wissels on each panel type (NX book 2.2 to 2.5)."""

from nxtableau.circuits.relay_types import J
from nxtableau.circuits.wiring import Wiring, steered
from nxtableau.plan.parts import Lie, WisselEnd
from nxtableau.relays.contacts import Condition, back, front, parallel

DESK = "lessenaar "


def wire(w: Wiring) -> None:
    for s in filter(w.is_remote, w.plan.worked_signals):
        kept = front(f"{s} CGKR") & front(f"{s} GKR") & back(f"{s} GLPR")
        w.relay(f"{s} CGKR", J, front(f"{s} CGLPR") | kept)
    if w.panel.signaleringstoestel:
        _wire_signaleringstoestel(w)
    if not w.panel.desk_lamps:
        return
    prefix = DESK if w.panel.signaleringstoestel else ""
    _wire_seinlampjes(w, prefix)
    for section in w.plan.sections:
        w.lamp(
            f"{prefix}bezetspoorlampje {section}",
            {"yellow" if w.panel.mosaic else "white": _occupied(section)},
        )
    if w.panel.keuzeknoppen:
        for name, end in w.plan.wissel_ends.items():
            for lie in Lie:
                states = {"red flashing": _undetected(end.wissel, lie), "red": _claimed(w, end, lie)}
                w.lamp(f"{prefix}wissellampje {name} {lie.letter}", states)
    else:
        _wire_classic_wissels(w)


def _occupied(section: str) -> Condition:
    return front(f"{section}KR")


def _undetected(wissel: str, lie: Lie) -> Condition:
    return steered(wissel, lie) & back(f"{wissel} {lie.letter}KR")


def _claimed(w: Wiring, end: WisselEnd, lie: Lie) -> Condition:
    """Commanded or locked in this lie, and detected there."""
    claimed = front(w.command(end, lie)) | front(f"{end.name} LKR")
    return claimed & steered(end.wissel, lie) & front(f"{end.wissel} {lie.letter}KR")


def _wire_seinlampjes(w: Wiring, prefix: str) -> None:
    for s in w.plan.worked_signals:
        glpr, cglpr, off, at_stop = (
            front(f"{s} GLPR"),
            front(f"{s} CGLPR"),
            front(f"{s} GKR"),
            back(f"{s} GKR"),
        )
        states = {"yellow": glpr & off, "yellow flashing": cglpr & off}
        if w.is_remote(s):
            # It shows what was last received, also if a cancelling command never arrived: III (20).
            states = {"yellow": off & back(f"{s} CGKR"), "yellow flashing": off & front(f"{s} CGKR")}
        if w.panel.keuzeknoppen:
            states |= {"red": glpr & at_stop, "red flashing": cglpr & at_stop}
        else:
            states |= {"red": (glpr | cglpr) & at_stop}  # the white dot tells on sight from normal
        w.lamp(f"{prefix}seinlampje {s}", states)


def _wire_classic_wissels(w: Wiring) -> None:
    for name, end in w.plan.wissel_ends.items():
        commanded = parallel(front(w.command(end, lie)) for lie in Lie)
        w.lamp(f"vergrendelingslampje {name}", {"red": commanded | front(f"{name} LKR")})
    for name in w.plan.wissels:
        w.lamp(
            f"wisselcontrolelampje {name}",
            {"white flashing": parallel(_undetected(name, lie) for lie in Lie)},
        )


def _wire_signaleringstoestel(w: Wiring) -> None:
    _wire_seinlampjes(w, "")
    for section in w.plan.sections:
        in_route = w.reported(f"{section} SKR", parallel(map(back, w.locks.of(section)))) & back(
            f"{section}KR"
        )
        w.lamp(f"bezetspoorlampje {section}", {"yellow": _occupied(section), "green": in_route})
    for name, end in w.plan.wissel_ends.items():
        for lie in Lie:
            claimed = _claimed(w, end, lie)
            states = {
                "green flashing": _undetected(end.wissel, lie),
                "yellow": claimed & _occupied(end.section),
                "green": claimed & back(f"{end.section}KR"),
            }
            w.lamp(f"wissellampje {name} {lie.letter}", states)
