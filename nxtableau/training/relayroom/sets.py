"""Ready sets of relays for the bandschrijver, each in the order in which they work."""

from collections.abc import Callable, Iterable, Iterator

from msgspec import Struct

from nxtableau.circuits.route_locks import RouteLocks
from nxtableau.cvl import terminals as line
from nxtableau.cvl.counter import COUNTERS
from nxtableau.names import Directory
from nxtableau.plan.routes import Route, RouteMap
from nxtableau.relays.trace import History
from nxtableau.training.box import Box
from nxtableau.training.relayroom.racks import real_relays, units


class RelaySet(Struct, frozen=True):
    """When its `cues` have all moved, the set has something to show."""

    kind: str
    subject: str
    relays: tuple[str, ...]
    cues: tuple[str, ...]

    @property
    def name(self) -> str:
        return f"{self.kind} {self.subject}"


_Draft = tuple[str, Iterable[str], Iterable[str]]  # the subject, and relays and cues that there may be


def ready_sets(box: Box) -> dict[str, list[RelaySet]]:
    """By kind, for the kinds that this box has."""
    there, found = box.network.relays, dict[str, list[RelaySet]]()
    for kind, drafts in _KINDS.items():
        for subject, *lists in drafts(box):
            relays, cues = (tuple(dict.fromkeys(filter(there.__contains__, names))) for names in lists)
            if cues:
                found.setdefault(kind, []).append(RelaySet(kind, subject, relays, cues))
    return found


def latest(sets: list[RelaySet], history: History) -> RelaySet:
    """The one that was at work last, or else the first."""
    return max(sets, key=lambda each: min((history.last_moved(cue) or 0 for cue in each.cues), default=0))


def relays_called(box: Box, typed: Iterable[str]) -> list[str]:
    """Each name is that of a relay, a unit or a ready set. Raises Refused for another."""
    entries = [(unit.title, unit.relays) for unit in units(box.plan, box.network)]
    entries += [(each.name, each.relays) for sets in ready_sets(box).values() for each in sets]
    entries += [(name, (name,)) for name in real_relays(box.network)]
    directory = Directory("relay, unit or ready set called", entries, box.plan.abbreviations)
    return list(dict.fromkeys(relay for name in typed for relay in directory.find(name)[1]))


def _of(element: str, kinds: str) -> list[str]:
    return [f"{element} {kind}" for kind in kinds.split()]


def _routes(box: Box) -> Iterator[_Draft]:
    route_map = RouteMap(box.plan)
    locks = RouteLocks(route_map)
    for route in route_map.preferred_routes():
        exit = route.exit
        axr = f"{exit.tegensein.name} AXR" if exit.tegensein else f"{exit.name} EAXR"
        begin = route.begin.name
        cue = f"{begin} VTR" if f"{begin} VTR" in box.network.relays else f"{begin} AGZR"
        yield f"{begin} - {exit.name}", _route_relays(box, route, axr, locks), (cue, axr)


def _route_relays(box: Box, route: Route, axr: str, locks: RouteLocks) -> Iterator[str]:
    """The order of NX book 4.2.12."""
    s, plan = route.begin.name, box.plan
    turns = [(turn.wissel, turn.lie.letter) for turn in route.turns if turn.wissel]
    sections = list(dict.fromkeys(filter(None, (plan.track(turn.step).section for turn in route.turns))))
    yield from (*_of(s, "GLPR CGLPR"), axr)
    yield from (f"{end.name} NR" if lie == "N" else f"{end.wissel} RR" for end, lie in reversed(turns))
    yield from _of(s, "VTR RCSR LGZR RGZR")
    yield from (f"{end.wissel} {lie}WCR" for end, lie in turns)
    yield f"{s} AGZR"
    yield from filter(None, (locks.entered_by.get(turn.step) for turn in route.turns))
    yield from (f"{end.name} LR" for end, _ in turns)
    yield from _of(s, "BGZR GR HR ASR GKR")
    yield from (f"{section}PR" for section in sections)


def _wissels(box: Box) -> Iterator[_Draft]:
    for n, wissel in box.plan.wissels.items():
        relays = [*(f"{end.name} NR" for end in wissel.ends), *_of(n, "RR WZKR WZR")]
        relays += [f"{end.name} LR" for end in wissel.ends]
        relays += _of(n, "NWZR RWZR NWZPR RWZPR LSR NWPR RWPR NWCR RWCR NKR RKR")
        yield n, relays, _of(n, "LSR")


def _commands(box: Box) -> Iterator[_Draft]:
    cvl = box.interlocking.cvl
    for command in cvl.table.commands if cvl else ():
        post, lcr = command.post.name, line.lcr_of(command)
        relays = [line.chr_of(command), line.alcr_of(command), line.bchr_of(command), lcr]
        relays += _of(line.HP, f"LCS T CY CT S1 S2 CP {' '.join(COUNTERS)}")
        relays += _of(post, "FP FN CY CT LS LSP ATN BTN")
        relays += [f"{post} {command.label} STR", *_of(post, "AR"), *_of(f"{post} {command.label}", "UR UPR")]
        yield f"{post} {command.label}", relays, (lcr,)


def _indications(box: Box) -> Iterator[_Draft]:
    cvl = box.interlocking.cvl
    for channel in cvl.table.channels if cvl else ():
        sender = f"{channel.post.name} sign"
        for group in channel.groups:
            label = f"{channel.number_in_post}-{group.number}"
            relays = [line.unchanged(channel, group), f"{sender} R", f"{sender} {label} LCR"]
            relays += [*_of(sender, "LCS CY CT"), line.modulator_of(channel), line.receiver_of(channel)]
            relays += [*_of(f"{line.HP} sign", "CY CYP CT"), f"{line.HP} sign {channel.number} LSR"]
            relays += [f"{line.HP} sign {channel.number}-{group.number} STR", *group.elements.values()]
            yield f"{channel.post.name} {label}", relays, (f"{sender} {label} LCR",)


def _overwegen(box: Box) -> Iterator[_Draft]:
    """The track relays that it watches, and then its own."""
    for name in box.plan.overwegen:
        own = [
            r for r in box.network.relays.values() if r.element == name and r.circuit.startswith("overweg")
        ]
        feeding = (contact.source for _, contact in box.network.contacts_feeding(*(r.name for r in own)))
        sections = {f"{section}PR" for section in box.plan.sections}
        yield (
            name,
            [*filter(sections.__contains__, feeding), *(relay.name for relay in own)],
            _of(name, "XR XSR"),
        )


_KINDS: dict[str, Callable[[Box], Iterator[_Draft]]] = {
    "rijweg": _routes,
    "wissel": _wissels,
    "commando": _commands,
    "signalering": _indications,
    "overweg": _overwegen,
}
