"""The road across the tracks, with the sign of its installation at either end."""

import math
from itertools import pairwise

from nxtableau.plan.geometry import heading
from nxtableau.plan.overwegen import Overweg
from nxtableau.plan.parts import Point
from nxtableau.tableau.board import Board
from nxtableau.tableau.pieces import Piece, Spot
from nxtableau.tableau.room import ABOVE, Site, opposite, right_of, shifted

HALF_ROAD = 9
_CLEAR = 22  # from a track to the middle of the road's first spot: a lamp in the line has room
_STUB = 12


def fit(board: Board) -> None:
    for overweg in board.plan.overwegen.values():
        points = [board.point(track.at) for track in overweg.tracks]
        across = min(
            (way := right_of(board.run(overweg.tracks[0].steps[0]).heading)),
            opposite(way),
            key=lambda p: p[::-1],
        )
        outwards = heading((points[1], points[0])) if points[1:] else across
        ends = [
            _put_road(board, overweg, point, way, _STUB, ("sign",))
            for point, way in ((points[0], outwards), (points[-1], opposite(outwards)))
        ]
        for a, b in pairwise(points):
            if (length := math.dist(a, b) - 2 * _CLEAR) >= 0:
                _put_road(board, overweg, a, heading((a, b)), length, ())
        end = next(filter(None, ends), None)
        if end is None:
            board.misfits += 1
        by = end.footprint[-1] if end else Spot(*points[0], HALF_ROAD)
        name = f"{overweg.kind.upper()} {board.plan.short(overweg.name)}"
        board.engrave(name, by, end.heading if end else ABOVE, size=15)


def _put_road(
    board: Board, overweg: Overweg, track: Point, way: Point, length: float, marks: tuple[str, ...]
) -> Piece | None:
    half = HALF_ROAD + 3 * bool(marks)
    piece = Piece(
        "overweg",
        _road_spots(way, length, half),
        heading=way,
        element=overweg.name,
        things=(f"overweg {overweg.name}", *(f"boom {barrier}" for barrier in overweg.barriers)),
        size=length,
        marks=marks,
    )
    return board.try_put(
        piece, (Site(shifted(track, way, _CLEAR + 3 * bool(marks) + more)) for more in (0, 6))
    )


def _road_spots(way: Point, length: float, half: float) -> tuple[Spot, ...]:
    x, y = shifted((0, 0), way, length / 2)
    if not all(way):
        return (Spot(x, y, 1, abs(x) + half - 1, abs(y) + half - 1),)
    count = max(1, math.ceil(length / half))
    return tuple(Spot(*shifted((0, 0), way, length * n / count), half) for n in range(count + 1))
