"""Seinverlichting, the dimmer, wisselverwarming, and the buzzers and bells: II (5) to (7)."""

from nxtableau.circuits.wiring import SOUNDING
from nxtableau.tableau.board import Board
from nxtableau.tableau.fittings.cells import caption, lamp, rotary_switch
from nxtableau.tableau.pieces import LAMP, TILE, Piece, disc

_HEATING = "lampje wisselverwarming"
_SWITCHES = {
    "seinverlichting": "sein-\nverlichting",
    "tableauverlichting": "tableau-\nverlichting",
    "wisselverwarming": "wissel-\nverwarming",
}


def fit(board: Board) -> None:
    if board.is_desk:
        cells = [rotary_switch(n, board.controls[f"schakelaar {n}"], text) for n, text in _SWITCHES.items()]
        if board.has_lamps:
            heating = Piece("verwarmingslampje", disc(LAMP), lamp=_HEATING, colour="white")
            cells[-1].append(
                heating.moved(0, -TILE) if board.panel.keuzeknoppen else heating.moved(2 * TILE, 0)
            )
        board.bottom.append(cells)
    else:
        board.top[-1].append(lamp("verwarmingslampje", _HEATING, "white", _SWITCHES["wisselverwarming"]))
    if not (board.is_desk and board.panel.signaleringstoestel):
        sounders = [name for name, o in board.interlocking.network.outputs.items() if SOUNDING in o.states]
        board.bottom.append(
            [[Piece("sounder", disc(16), lamp=name), *caption(name.replace(" ", "\n"))] for name in sounders]
        )
