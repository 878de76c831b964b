"""A wissel in the track diagram: a wisselstandwijzer with its lamp, or a lamp in each leg."""

from nxtableau.plan.geometry import heading
from nxtableau.plan.parts import Lie, WisselEnd
from nxtableau.tableau.board import Board
from nxtableau.tableau.pieces import LAMP, Piece, Spot, disc
from nxtableau.tableau.room import Site, opposite, shifted

VANE = 38  # length


def fit(board: Board) -> None:
    for end in board.plan.wissel_ends.values():
        at = board.point(end.at)
        normal, reverse = (board.run(end.leg(lie)).heading for lie in Lie)
        # The number goes on the side away from the branch, and never has an A or B: NX book 7.4.
        away = opposite(heading((normal, reverse))) if normal != reverse else (0.0, -1.0)
        board.engrave(end.wissel, Spot(*at, LAMP + 1), (0, away[1]) if normal[1] == 0 else away, size=19)
        if not board.panel.keuzeknoppen:
            _fit_vane(board, end)
        elif board.is_desk and board.has_lamps:
            for lie in Lie:
                _fit_leg_lamp(board, end, lie)


def tracks_of(end: WisselEnd) -> set[int]:
    return {end.toe.track, end.normal.track, end.reverse.track}


def _fit_vane(board: Board, end: WisselEnd) -> None:
    at, things = board.point(end.at), (f"wissel {end.name}",)
    legs = tuple(board.run(end.leg(lie)).heading for lie in Lie)
    middle = shifted(shifted((0, 0), legs[0], 10), legs[1], 10)
    vane = Piece(
        "wisselstandwijzer",
        (Spot(*middle, 17),),
        lamp=f"wisselstandwijzer {end.name}",
        element=end.wissel,
        things=things,
        points=legs,
        size=VANE,
    )
    board.put(vane, at, [Site(at)], tracks_of(end))
    lamp = Piece(
        "vergrendelingslampje",
        disc(LAMP - 1),
        lamp=f"vergrendelingslampje {end.name}",
        element=end.wissel,
        things=things,
        colour="red",
    )
    board.put(lamp, at, board.run(end.toe).sites((9, 12, 16)), tracks_of(end))


def _fit_leg_lamp(board: Board, end: WisselEnd, lie: Lie) -> None:
    run, mosaic = board.run(end.leg(lie)), board.panel.mosaic
    lamp = Piece(
        "wissellampje",
        disc(14 if mosaic else LAMP - 1),
        lamp=board.lamp(f"wissellampje {end.name} {lie.letter}"),
        element=end.wissel,
        things=(f"wissel {end.name}",),
        colour="red",
        marks=(lie.value, "rectangular" if mosaic else "round"),
    )
    distances = (run.pitch if mosaic else 34, 34, 28, 24, *range(40, 130, 8))
    board.put(lamp, run.points[0], run.sites(distances), {end.leg(lie).track})
