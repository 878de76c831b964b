"""Signals: the beginknop or seinknop in the line, and the seinsymbool beside it."""

from collections.abc import Iterator

from nxtableau.plan.parts import Point, Signal
from nxtableau.tableau.board import Board
from nxtableau.tableau.fittings.eindknoppen import (
    free_side,
    overhead_wire_marks,
    put_before_signal,
    with_collar,
)
from nxtableau.tableau.pieces import KNOB, TILE, Piece, Spot
from nxtableau.tableau.room import ABOVE, BELOW, Site, opposite, right_of, shifted

_DOT = KNOB + 8  # from the middle of a seinknop to its dot for AUT


def fit(board: Board) -> None:
    blue = overhead_wire_marks(board.map)
    signals = board.plan.signals.values()
    for signal in signals:
        if board.is_desk and _has_knob(board, signal):
            _fit_knob(board, signal, blue.get(signal.name, ()))
    for signal in signals:
        worked, way = _has_knob(board, signal), board.run(signal.step).heading
        if not (board.is_desk and worked):
            spots = _fit_symbol(board, signal, board.point(signal.at), right_of(way)).footprint
            if worked:
                board.engrave(signal.name, spots[-1], opposite(way))
            else:
                board.engrave(signal.name, spots[0], way, size=16)


def _has_knob(board: Board, signal: Signal) -> bool:
    return any(f"{kind} {signal.name}" in board.controls for kind in ("beginknop", "seinknop"))


def _fit_knob(board: Board, signal: Signal, blue: tuple[str, ...]) -> None:
    panel, way = board.panel, board.run(signal.step).heading
    kind = "seinknop" if panel.keuzeknoppen else "beginknop"
    has_symbol = panel.keuzeknoppen and not panel.mosaic
    upright = abs(way[1]) > 0.9
    dots: tuple[Point, ...] = ()
    if panel.keuzeknoppen and signal.automatic:
        dots = ((-_DOT, 0),) if upright else ((0, -_DOT),)
    piece = Piece(
        "integra seinknop" if panel.mosaic else kind,
        (Spot(0, 0, KNOB if panel.keuzeknoppen else KNOB + 2), *(Spot(*dot, 4) for dot in dots)),
        heading=way,
        control=f"{kind} {signal.name}",
        lamp="" if has_symbol else board.lamp(f"seinlampje {signal.name}"),
        element=signal.name,
        things=(f"sein {signal.name}",),
        marks=blue if panel.keuzeknoppen else (),
        points=dots,
    )
    knob = put_before_signal(board, piece, signal, 1)
    if has_symbol:
        under = max(right_of(way), opposite(right_of(way)), key=lambda side: (side[1], side[0]))
        _fit_symbol(board, signal, knob.at, under)
    side = right_of(way) if upright else ABOVE if has_symbol or way[0] < 0 else BELOW
    board.engrave(signal.name, with_collar(knob), free_side(knob, side), size=22)


def _fit_symbol(board: Board, signal: Signal, by: Point, side: Point) -> Piece:
    way, worked = board.run(signal.step).heading, _has_knob(board, signal)
    piece = Piece(
        "seinsymbool" if worked else "onbediend sein",
        (Spot(0, 0, 12), Spot(*shifted((0, 0), way, -17), 5), Spot(*shifted((0, 0), way, -27), 8)),
        heading=way,
        lamp=board.lamp(f"seinlampje {signal.name}"),
        element=signal.name,
        things=(f"sein {signal.name}",),
    )
    ahead = 27 if not worked else 10 if board.is_desk else -13
    return board.put(piece, by, _beside(shifted(by, way, ahead), way, side))


def _beside(point: Point, way: Point, side: Point) -> Iterator[Site]:
    for out in (34, TILE + 6, -34):
        for along in (0, -14, 14, -28):
            yield Site(shifted(shifted(point, side, out), way, along))
