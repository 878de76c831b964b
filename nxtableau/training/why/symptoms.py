"""What the relays halfway a chain mean on the panel: the first half of a cause."""

from collections.abc import Iterator

from nxtableau.plan.parts import Lie
from nxtableau.training.examiner.text import Text
from nxtableau.training.why import words
from nxtableau.training.why.aim import Aim
from nxtableau.training.why.answer import Cause, Chain, Kind, Link
from nxtableau.training.why.study import Study

_LOCKED = Text("wissel {n} is {lie} vergrendeld", "wissel {n} is locked {lie}")
_HELD = Text("wissel {n} wordt {lie} gehouden", "wissel {n} is held {lie}")
_UNDETECTED = Text("wissel {n} heeft geen controle {lie}", "wissel {n} is not detected {lie}")
_CROSSING = Text("kruising {n} is voor de andere weg in gebruik", "kruising {n} is in use for the other path")
_AGAINST = Text("sectie {n} ligt vast voor de tegenrichting", "sectie {n} is locked for the other direction")
_OCCUPIED = Text("sectie {n} meldt bezet", "sectie {n} is reported occupied")
_DIRECTION = Text(
    "de rijrichting van de vrije baan bij {n} laat het niet toe",
    "the direction of the open line at {n} does not allow it",
)
_GRENDEL = Text("grendel {n} is niet gegrendeld", "grendel {n} is not locked")
_BRIDGE = Text("brug {n} is niet gegrendeld", "brug {n} is not locked")
_SHUNTING = Text("gebied {n} is vrijgegeven voor rangeren", "area {n} is released for shunting")
_VRIJMAKEN = Text(
    "alle wissels zijn na een stroomonderbreking nog vergrendeld",
    "all wissels are still locked after a break in the supply",
)
_NOT_NEAR = Text(
    "het toont pas beter als de trein sectie {n} bereikt",
    "it shows better only once the train reaches sectie {n}",
)
_LEAVING = Text(
    "een trein uit de tegenrichting is nog niet weg van overweg {x}",
    "a train the other way has not yet left overweg {x}",
)
_CODEGEVER = Text(
    "de codegever voor het knipperlicht werkt niet", "the codegever for the flashing light is not working"
)


def symptoms(study: Study, aim: Aim, chain: Chain) -> list[Cause]:
    """In the order of the chain, each with the chain up to its own relay."""
    return [
        Cause(kind, clause, chain[: place + 1], shown)
        for place, link in enumerate(chain)
        if link.is_relay and not link.broken
        for kind, clause, shown in _read(study, aim, link, chain[place + 1 :])
    ]


def undetected(end: str, wissel: str, lie: Lie) -> tuple[Kind, Text, tuple[str, ...]]:
    shown = (f"wissel {end}", f"wisselcontrolelampje {wissel}")
    return Kind.UNDETECTED, _UNDETECTED.fill(n=end, lie=words.IN_LIE[lie]), shown


def _read(study: Study, aim: Aim, link: Link, below: Chain) -> Iterator[tuple[Kind, Text, tuple[str, ...]]]:
    n, code, circuit, plan = link.element, link.code, study.circuit_of(link), study.plan
    if circuit == "kruising" and link.up == (code in ("NR", "RR")):
        yield Kind.ROUTE, _CROSSING.fill(n=n), ()
    elif (circuit == "wisselsleutel" and link.up) or (circuit == "vergrendeling" and _locks(link)):
        wissel = plan.wissel_ends[n].wissel if n in plan.wissel_ends else n
        by_key = any(each.name in study.controls for each in below) and not any(map(_locks, (link, *below)))
        locked = not by_key and not all(study.up(f"{end.name} LR") for end in plan.wissels[wissel].ends)
        if wissel != aim.wissel:
            lie = words.LIES[study.steered(wissel)]
            ends = tuple(f"wissel {end.name}" for end in plan.wissels[wissel].ends)
            yield Kind.ROUTE, (_LOCKED if locked else _HELD).fill(n=wissel, lie=lie), ends
    elif circuit == "overweg balansschakeling" and link.up and aim.signal:
        x = study.network.relays[link.name].element
        yield Kind.OVERWEG, _LEAVING.fill(x=x), (f"overweg {x}",)
    elif link.up:
        return
    elif link.name in study.track_relays:
        section = study.track_relays[link.name]
        yield Kind.OCCUPIED, _OCCUPIED.fill(n=section), (f"sectie {section}",)
    elif code in ("NWCR", "RWCR"):
        yield undetected(n, n, Lie.NORMAL if code == "NWCR" else Lie.REVERSE)
    elif link.name in study.locked_section and aim.signal:
        yield Kind.ROUTE, _AGAINST.fill(n=study.locked_section[link.name]), ()
    elif code in ("XHR", "OFR", "IFR") and aim.signal and all(each.code != "GCR" for each in below):
        yield Kind.DIRECTION, _DIRECTION.fill(n=n), (f"lijn {n}", f"rijrichtingslampje {n}")
    elif code in ("GCR", "GPR") and n in plan.grendels:
        text = _BRIDGE if plan.grendels[n].bridge else _GRENDEL
        yield Kind.GRENDEL, text.fill(n=n), (f"grendellampje {n}", f"grendel {n}", f"brug {n}")
    elif code == "VNR":
        yield Kind.SHUNTING, _SHUNTING.fill(n=n), (f"lampje vrijgave rangeren {n}",)
    elif code == "POSR":
        yield Kind.VRIJMAKEN, _VRIJMAKEN, (plan.station_of(n).part("lampje wissels vrijmaken"),)
    elif code == "CTPR":
        yield Kind.CODEGEVER, _CODEGEVER, (plan.station_of(n).part("lampje codegever"),)
    elif code == "NSR":
        yield Kind.LAYOUT, _NOT_NEAR.fill(n=plan.signals[n].on_sight_until or ""), ()


def _locks(link: Link) -> bool:
    return link.code == "LR" and not link.up
