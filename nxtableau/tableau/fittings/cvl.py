"""The lamps, switches and startknoppen of the CVL: B-voorschrift VI, afb. 5 D and K, and afb. 6 D to I."""

from msgspec.structs import replace

from nxtableau.circuits.remote import names
from nxtableau.plan.stations import Station
from nxtableau.tableau.board import Board, Cell
from nxtableau.tableau.fittings.cells import caption, lamp, rotary_switch
from nxtableau.tableau.pieces import KNOB, Piece, block, disc, engraving

OF_THE_POST = "CVL-post"  # marks the pieces that serve the whole line

_HALF = 28  # the height of each half of a lever


def fit(board: Board) -> None:
    onderposten = board.plan.onderposten
    if not onderposten:
        return
    cells: list[Cell] = []
    if not (board.is_desk and board.panel.signaleringstoestel):
        cells += [
            lamp("stroomvoorziening", names.STROOMVOORZIENING, "red", "stroomvoorz.\nCVL-post"),
            lamp("zenden", names.ZENDEN, "white", "zenden"),
            lamp("ontvangen", names.ONTVANGEN, "white", "ontvangen"),
        ]
        for station in onderposten:
            board.above(station)[-1].append(lamp("ontvangen", names.ontvangen(station), "white", "ontvangen"))
    if board.is_desk:
        carrier = board.controls[f"schakelaar {names.DRAAGGOLF}"]
        cells += [
            rotary_switch("draaggolf", carrier, "omschakelen\ndraaggolf"),
            _lever(names.HERSTEL_COMMANDO, names.HERSTEL_SIGNALERING),
            _lever(names.CONTROLE, names.HERROEPEN),
        ]
        for station in onderposten:
            # Where keys wait for it, it belongs with them; elsewhere only Controle signalering needs it.
            row = board.above(station)[-1] if station.startknoppen else cells
            row.append(_startknop(station))
    board.bottom.append([[replace(p, marks=(*p.marks, OF_THE_POST)) for p in cell] for cell in cells])


def _lever(upwards: str, downwards: str) -> Cell:
    """One sprung lever. Each half is a control, engraved to its right."""
    cell = []
    for name, way in ((upwards, -1), (downwards, 1)):
        half = Piece(
            "cvl schakelaar", block(44, _HALF), heading=(0, way), control=f"schakelaar {name}", element=name
        )
        text = engraving(name.upper(), 14)
        cell += [half.moved(0, way * _HALF / 2), text.moved(26 + text.spots[0].sideways, way * 18)]
    return cell


def _startknop(station: Station) -> Cell:
    knob = Piece("startknop", disc(KNOB), control=f"startknop {station.name}", colour="black")
    return [knob, *caption(f"start\n{station.abbreviation}".strip())]
