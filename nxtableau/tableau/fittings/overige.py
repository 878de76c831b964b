"""Controls and lamps that no other fitting knows go in the bottom row, so that new circuits can be worked."""

from nxtableau.circuits.signalering import DESK
from nxtableau.plan import terminals
from nxtableau.tableau.board import Board, Cell
from nxtableau.tableau.fittings.cells import caption, lamp, rotary_switch
from nxtableau.tableau.pieces import KNOB, Piece, disc

_OUTSIDE = "kastlampje "


def fit(board: Board) -> None:
    known = board.fitted() | {terminals.signal(name) for name in board.plan.signals}
    cells: list[Cell] = []
    for name, control in board.controls.items() if board.is_desk else ():
        if name not in known and len(control.latching) > 1:
            cells.append(rotary_switch("schakelaar", control, name))
        elif name not in known:
            cells.append([Piece("knop", disc(KNOB), control=name, colour="black"), *caption(name)])
    for name, bulbs in board.interlocking.bulbs.items():
        on_desk = not board.panel.signaleringstoestel or name.startswith((DESK, "keuzelampje"))
        if name not in known and on_desk == board.is_desk and not name.startswith(_OUTSIDE):
            cells.append(lamp("lampje", name, next(iter(bulbs)), name.removeprefix(DESK)))
    board.bottom.append(cells)
