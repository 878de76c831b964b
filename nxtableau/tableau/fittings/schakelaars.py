"""Seinverlichting, the dimmer, wisselverwarming, and the buzzers and bells: II (5) to (7)."""

from nxtableau.circuits.wiring import SOUNDING
from nxtableau.plan.stations import Station
from nxtableau.tableau.board import Board, Cell
from nxtableau.tableau.fittings.cells import caption, lamp, rotary_switch
from nxtableau.tableau.pieces import LAMP, TILE, Piece, disc

_HEATING = "lampje wisselverwarming"
_CAPTIONS = {
    "seinverlichting": "sein-\nverlichting",
    "tableauverlichting": "tableau-\nverlichting",
    "wisselverwarming": "wissel-\nverwarming",
}


def fit(board: Board) -> None:
    stations = board.plan.stations
    if not board.is_desk:
        for station in stations:
            heating = lamp(
                "verwarmingslampje", station.part(_HEATING), "white", _CAPTIONS["wisselverwarming"]
            )
            board.above(station)[-1].append(heating)
    elif len(stations) == 1:
        lighting, heating = _of_station(board, stations[0])
        board.bottom.append([lighting, _switch(board, "tableauverlichting"), heating])
    else:
        for station in stations:
            board.above(station).append(list(_of_station(board, station)))
        board.bottom.append([_switch(board, "tableauverlichting")])
    if not (board.is_desk and board.panel.signaleringstoestel):
        outputs, fitted = board.interlocking.network.outputs, board.fitted()
        sounders = [name for name, o in outputs.items() if SOUNDING in o.states and name not in fitted]
        board.bottom.append(
            [[Piece("sounder", disc(16), lamp=name), *caption(name.replace(" ", "\n"))] for name in sounders]
        )


def _switch(board: Board, kind: str, prefix: str = "") -> Cell:
    return rotary_switch(kind, board.controls[f"schakelaar {prefix}{kind}"], _CAPTIONS[kind])


def _of_station(board: Board, station: Station) -> tuple[Cell, Cell]:
    heating = _switch(board, "wisselverwarming", station.prefix)
    if board.has_lamps:
        piece = Piece("verwarmingslampje", disc(LAMP), lamp=station.part(_HEATING), colour="white")
        heating.append(piece.moved(0, -TILE) if board.panel.keuzeknoppen else piece.moved(2 * TILE, 0))
    return _switch(board, "seinverlichting", station.prefix), heating
