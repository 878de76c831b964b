"""Across the CVL line. Its counting relays explain nothing, so a trail steps over to the other post."""

from nxtableau.circuits.remote import names
from nxtableau.cvl import terminals
from nxtableau.cvl.table import Command
from nxtableau.training.examiner.text import Text
from nxtableau.training.why.answer import Cause, Kind, Link
from nxtableau.training.why.cut import Cut
from nxtableau.training.why.study import Study

_FOR = Text("het commando voor {thing}", "the command for {thing}")
_CANCEL = Text("het herroepcommando voor {thing}", "the cancelling command for {thing}")
_WAITS = Text("{what} wacht nog op de lijn", "{what} is still waiting for the line")
_ON_LINE = Text("{what} is onderweg", "{what} is on its way")
_LOST = Text(
    "onderpost {post} heeft {what} niet uitgevoerd, en er is niets meer onderweg",
    "onderpost {post} has not carried out {what}, and nothing is on its way",
)
_STARTKNOP = Text(
    "het commando gaat pas weg met startknop {name}", "the command goes out only with startknop {name}"
)
_INDICATION = Text(
    "de signalering van {post} is nog niet binnen", "the indication from {post} has not come in"
)
_BUSY = Text("de CVL-lijn is in gebruik", "the CVL line is in use")


def works(study: Study, link: Link) -> bool:
    """Whether the line moves this relay."""
    circuit = study.circuit_of(link)
    return circuit.startswith("cvl") or (circuit == "onderpost" and bool(_commands(study, link.name)))


def across(study: Study, link: Link, cut: Cut, signal: str) -> Cause | list[Link] | None:
    """The links to go on with in the other post, or else what the line is doing about it."""
    relay, station = study.network.relays[link.name], study.plan.station_of(link.name)
    if link.name in study.box.interlocking.at_panel and relay.at_start is not None:
        # A K relay starts as the circuit that it repeats stands.
        links = cut.through("", relay.at_start)
        late = Cause(Kind.INDICATION, _INDICATION.fill(post=station.title), (), (names.ontvangen(station),))
        return late if links == [] else links
    if relay.circuit != "onderpost":
        kind = Kind.INDICATION if "signalering" in relay.circuit else Kind.COMMAND_ON_LINE
        return cut.through(link.name, relay.coil) if link.code == "POR" else Cause(kind, _BUSY)
    if link.code == names.GZXR and not study.up(names.gzr(study.plan, study.plan.signals[link.element])):
        return []  # it comes with the command for the signal
    if (order := _order(study, link)) and order.up == link.up:
        return [order]
    if under_way := _under_way(study, link, _what(study, link)):
        return under_way
    ends = study.plan.wissels[link.element].ends if link.code == "WZR" else ()
    if locked := [study.link(f"{e.name} LR", link.name) for e in ends if not study.up(f"{e.name} LR")]:
        return locked
    if (
        ends
        and signal in study.plan.worked_signals
        and not study.up(names.gzr(study.plan, study.plan.signals[signal]))
    ):
        return []  # a route takes its wissels along
    if station.startknoppen and link.code in ("WZR", "ZR") and not signal:
        return Cause(Kind.STARTKNOP, _STARTKNOP.fill(name=station.name), (), (f"startknop {station.name}",))
    return Cause(
        Kind.COMMAND_LOST, _LOST.fill(post=station.title, what=_what(study, link)), (), (names.ZENDEN,)
    )


def _commands(study: Study, relay: str) -> list[Command]:
    """Those that carry an element for this relay. An aspect goes with its signal."""
    element, _, code = relay.rpartition(" ")
    if code in (names.GZXR, names.LUZR, names.STZR):
        relay = names.gzr(study.plan, study.plan.signals[element])
    cvl = study.box.interlocking.cvl
    commands = cvl.table.commands if cvl else ()
    return [c for c in commands if any(sent.name == relay for sent in c.elements.values())]


def _order(study: Study, link: Link) -> Link | None:
    """What in the hoofdpost stands for this relay of the onderpost."""
    if link.code == "WZR":
        return study.link(f"{link.element} WZKR")
    if link.name in study.gzrs or (link.code == names.GZXR and not link.up):
        return study.link(f"{link.element} VTR")
    wanted = link.element if link.code == "ZR" else link.name.replace("POSZR", "wissels vrijmaken pressed")
    return next((study.link(name) for name in study.controls if name.endswith(f" {wanted}")), None)


def _what(study: Study, link: Link) -> Text:
    if link.element in study.plan.signals and link.code != "WZR":
        return (_CANCEL if link.up else _FOR).fill(thing=f"sein {link.element}")
    return _FOR.fill(thing=f"wissel {link.element}" if link.code == "WZR" else link.name)


def _under_way(study: Study, link: Link, what: Text) -> Cause | None:
    def busy(name: str) -> bool:
        return study.up(name) or study.time_left(name) is not None

    commands = _commands(study, link.name)
    for command in commands:
        first_cycle = (terminals.bchr_of(command),) if command.subgroup else ()
        carried_out = (f"{command.post.name} {command.label} {code}" for code in ("UR", "UPR"))
        for name in filter(busy, (terminals.lcr_of(command), *first_cycle, *carried_out)):
            return Cause(Kind.COMMAND_ON_LINE, _ON_LINE.fill(what=what), (study.link(name),), (names.ZENDEN,))
    starting = [f"{link.element} {code}" for code in ("RCR", "RCSR", "WZKPR")]
    waiting = [*filter(busy, map(terminals.chr_of, commands)), *filter(study.time_left, starting)]
    if waiting:
        return Cause(Kind.COMMAND_WAITS, _WAITS.fill(what=what), (study.link(waiting[0]),), (names.ZENDEN,))
    if receiving := next(filter(study.up, (f"{commands[0].post.name} {c}" for c in ("LSP", "AR"))), None):
        return Cause(
            Kind.COMMAND_ON_LINE, _ON_LINE.fill(what=what), (study.link(receiving),), (names.ZENDEN,)
        )
    return None
