"""A wissel in the track diagram: a wisselstandwijzer with its lamp, or a lamp in each leg."""

from nxtableau.plan.geometry import dot, heading
from nxtableau.plan.parts import Lie, WisselEnd, WisselKind
from nxtableau.tableau.board import Board
from nxtableau.tableau.pieces import LAMP, Piece, Spot, disc
from nxtableau.tableau.room import Site, opposite, shifted

VANE = 38  # length


def fit(board: Board) -> None:
    for end in board.plan.wissel_ends.values():
        engrave_number(board, end)
        if not board.panel.keuzeknoppen:
            _fit_vane(board, end)
        elif board.is_desk and board.has_lamps:
            for lie in Lie:
                _fit_leg_lamp(board, end, lie)


def engrave_number(board: Board, end: WisselEnd) -> None:
    """On the side away from the branch, and never with an A or B: NX book 7.4."""
    toe = board.run(end.toe).heading
    straight, branch = sorted((board.run(end.leg(lie)).heading for lie in Lie), key=lambda leg: dot(leg, toe))
    away = opposite(heading((straight, branch))) if straight != branch else (0.0, -1.0)
    by = Spot(*board.point(end.at), LAMP + 1)
    board.engrave(end.wissel, by, (0, away[1]) if straight[1] == 0 else away, size=19)


def tracks_of(end: WisselEnd) -> set[int]:
    return {end.toe.track, end.normal.track, end.reverse.track}


def _fit_vane(board: Board, end: WisselEnd) -> None:
    at, things = board.point(end.at), (f"wissel {end.name}",)
    legs = tuple(board.run(end.leg(lie)).heading for lie in Lie)
    middle = shifted(shifted((0, 0), legs[0], 10), legs[1], 10)
    vane = Piece(
        "wisselstandwijzer",
        (Spot(*middle, 15),),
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
    board.put(lamp, at, board.run(end.toe).sites((9, 7, 12, 16)), tracks_of(end))


def _fit_leg_lamp(board: Board, end: WisselEnd, lie: Lie) -> None:
    run, mosaic = board.run(end.leg(lie)), board.panel.mosaic
    # A rectangular lamp is long and narrow, which lets it sit close to the other leg.
    oblong = tuple(Spot(*shifted((0, 0), run.heading, far), 6.5) for far in (0, -7, 7))
    lamp = Piece(
        "wissellampje",
        oblong if mosaic else disc(LAMP - 1),
        lamp=board.lamp(f"wissellampje {end.name} {lie.letter}"),
        element=end.wissel,
        things=(f"wissel {end.name}",),
        colour="red",
        marks=(lie.value, "rectangular" if mosaic else "round"),
    )
    on_tile = mosaic and not (end.kind is WisselKind.ONTSPOORTONG and lie is Lie.NORMAL)
    distances = (run.pitch if on_tile else 34, 34, 28, 26, 24, 20, *range(40, 130, 8))
    sites = (
        site for site in run.sites(distances) if not mosaic or dot(site.heading or (0, 0), run.heading) > 0.99
    )
    board.put(lamp, run.points[0], sites, {end.leg(lie).track})
