"""Joins the hoofdpost and its onderposten by the CVL, and fits its controls and lamps (CVL book 1.3)."""

from nxtableau.circuits.remote import hoofdpost, names, onderpost
from nxtableau.circuits.remote.groups import Grouping
from nxtableau.circuits.remote.split import split
from nxtableau.circuits.wiring import Wiring
from nxtableau.cvl.line import Line, wire_line
from nxtableau.cvl.table import CodeTable
from nxtableau.cvl.terminals import Lamps, PostTerminals, Terminals
from nxtableau.plan import terminals


def wire(w: Wiring) -> Line:
    """Comes after all other circuits. Raises Refused for what the line cannot carry."""
    supplies = (terminals.HOOFDPOST_FEED, terminals.HOOFDPOST_RECTIFIER)
    battery, mains = (w.network.add_input(name, closed=True) for name in supplies)
    w.at_panel.update(supplies)
    w.circuit = "hoofdpost"
    hoofdpost.wire_correspondence(w)
    functions = split(w)
    grouping = Grouping(w)
    groups = {station: grouping.groups(station, functions) for station in w.plan.onderposten}
    table = CodeTable(tuple(grouping.onderpost(station, own) for station, own in groups.items()))

    detected = onderpost.wire_detection(w)
    posts = {}
    for station, own in groups.items():
        w.circuit = "onderpost"
        onderpost.CommandRelays(w, station, table, detected).wire(own)
        w.circuit = "hoofdpost"
        posts[station.name] = PostTerminals(
            starts=hoofdpost.wire_starts(w, station, own, table),
            elements=hoofdpost.elements(w, own),
            startknop=w.button("startknop", station.name),
            indications={k: state for k, state in w.indications.items() if w.plan.station_of(k) is station},
            supply=w.feed(station.abbreviation, terminals.CONTROL_FEED),
        )
    ends = Terminals(
        posts=posts,
        herroepen=w.button("schakelaar", names.HERROEPEN),
        controle_signalering=w.button("schakelaar", names.CONTROLE),
        herstel_commando=w.button("schakelaar", names.HERSTEL_COMMANDO),
        herstel_signalering=w.button("schakelaar", names.HERSTEL_SIGNALERING),
        omschakelen_draaggolf=w.switch("schakelaar", names.DRAAGGOLF, ("normaal", "reserve"), "normaal")[
            "reserve"
        ],
        supply=battery,
        mains=mains,
    )
    line = wire_line(w.network, table, ends)
    _wire_lamps(w, line.lamps)
    return line


def _wire_lamps(w: Wiring, lamps: Lamps) -> None:
    """The line feeds them."""
    w.lamp(names.ZENDEN, {"white": lamps.zenden}, feed=None)
    w.lamp(names.ONTVANGEN, {"white": lamps.ontvangen}, feed=None)
    for station in w.plan.onderposten:
        w.lamp(names.ontvangen(station), {"white": lamps.ontvangen_from[station.name]}, feed=None)
    w.lamp(names.STROOMVOORZIENING, {"red flashing": lamps.stroomvoorziening}, feed=None)
    w.sounder(names.ZOEMER, lamps.zoemer)
