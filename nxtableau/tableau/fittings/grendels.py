"""The ontgrendelknop or brugknop beside what it frees, with its lamp: II (18)."""

from nxtableau.tableau.board import Board
from nxtableau.tableau.fittings.cells import caption, lit_control
from nxtableau.tableau.pieces import TILE, Spot, engraving
from nxtableau.tableau.room import Site, around


def fit(board: Board) -> None:
    for name, grendel in board.plan.grendels.items():
        kind, thing = ("brugknop", "brug") if grendel.bridge else ("ontgrendelknop", "grendel")
        x, y = at = board.point(grendel.at)
        if f"{kind} {name}" not in board.controls:  # it goes with a shunting area
            text = engraving(name, 14, faint=True)
            board.try_put(text, around(text, Spot(x, y, 16)))
            continue
        knob = lit_control(board, kind, kind, name, f"grendellampje {name}", (f"{thing} {name}",))
        sites = [
            Site((x + aside * TILE, y + out * TILE))
            for aside in (0, 1, -1)
            for out in (1.25, 1.5, -2, 2, -2.5)
        ]
        board.put_cell([knob, *caption(f"{thing} {name}")], at, sites)
