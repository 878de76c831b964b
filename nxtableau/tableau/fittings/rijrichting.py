"""The direction of a protected line, beyond the end of its track: II (22) and (30)."""

from msgspec.structs import replace

from nxtableau.plan.parts import End, Point
from nxtableau.tableau.board import Board, Cell
from nxtableau.tableau.fittings.cells import caption, lit_control
from nxtableau.tableau.pieces import KNOB, LAMP, TILE, Piece, disc, engraving
from nxtableau.tableau.room import Site, opposite, shifted


def fit(board: Board) -> None:
    for end in board.plan.ends.values():
        inwards, at = board.run(end.step).heading, board.point(end.at)
        if cell := _switches(board, end, inwards) or _lamps(board, end, inwards):
            sites = [Site(shifted(at, inwards, -far)) for far in range(2 * TILE, 5 * TILE, TILE // 2)]
            board.put_cell([*cell, *caption(f"rijrichting\n{board.plan.short(end.name)}")], at, sites)
    for name, signal in board.plan.worked_signals.items():
        if lamp := board.lamp(f"rijrichtingslampje {name}"):  # single track to another station of the plan
            piece = Piece("rijrichtingslampje", disc(LAMP + 2), lamp=lamp, element=name, colour="red")
            at = shifted(board.point(signal.at), board.run(signal.step).heading, -2 * TILE)
            board.put_cell([piece, *caption("rijrichting")], at, [Site((at[0], at[1] + 2 * TILE))])


def _switches(board: Board, end: End, inwards: Point) -> Cell:
    name, kind = end.name, "rijrichtingsschakelaar"
    if f"{kind} {name}" not in board.controls:
        return []
    things = (f"lijn {name}",)
    turn = lit_control(board, kind, kind, name, f"lampje {kind} {name}", things)
    off = lit_control(board, "schakelaar UIT", "schakelaar UIT", name, f"lampje UIT {name}", things)
    return [
        replace(turn, heading=inwards),
        replace(off, heading=inwards).moved(0, -TILE - 4),
        engraving("UIT", 15).moved(KNOB + 20, -TILE - 4),
    ]


def _lamps(board: Board, end: End, inwards: Point) -> Cell:
    name = f"rijrichtingslampje {end.name}"
    piece = Piece("rijrichtingslampje", disc(LAMP + 2), element=end.name, things=(f"lijn {end.name}",))
    if lamp := board.lamp(name):
        return [replace(piece, lamp=lamp, colour="red")]
    arrow = replace(piece, kind="rijrichtingspijl", spots=disc(KNOB), colour="white")
    return [
        replace(arrow, lamp=lamp, heading=way, marks=(side,)).moved(TILE / 2 * (1 if way > (0, 0) else -1), 0)
        for side, way in (("in", inwards), ("uit", opposite(inwards)))
        if (lamp := board.lamp(f"{name} {side}"))
    ]
