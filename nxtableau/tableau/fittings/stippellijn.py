"""The dotted line of the signaleringstoestel (NX book 2.5).

The dots in the legs of a wissel belong to its wissellampjes, and all others to their section's lamp.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator

from msgspec.structs import replace

from nxtableau.circuits.route_locks import RouteLocks
from nxtableau.plan.parts import Lie, Point, Step, WisselEnd
from nxtableau.tableau.board import Board
from nxtableau.tableau.fittings.sporen import engrave_section
from nxtableau.tableau.fittings.wissels import tracks_of
from nxtableau.tableau.pieces import Piece, Spot, disc
from nxtableau.tableau.room import Site
from nxtableau.tableau.route_line import Gate, RouteLine

_DOT = 5.5  # radius

_Dots = list[tuple[Point, set[int]]]  # each with the tracks that it may cover


def fit(board: Board) -> None:
    if board.is_desk:
        return
    ends = board.plan.wissel_ends.values()
    legs = {(end, lie): _leg(board, end, lie) for end in ends for lie in Lie}
    in_leg = {step for steps in legs.values() for step in steps}
    lines = _route_lines(board)
    points: defaultdict[int, _Dots] = defaultdict(list)
    for end in ends:
        if end.toe.reversed not in in_leg:
            points[end.toe.track].append((board.point(end.at), tracks_of(end)))
    for section, tracks in board.plan.sections.items():
        common = {
            index: [*points[index], *_dots(board, Step(index, True), whole=True)]
            for index in tracks
            if not {Step(index, True), Step(index, False)} & in_leg
        }
        _fit_section(board, section, common, lines.get(section))
    for (end, lie), steps in legs.items():
        dots = [dot for step in steps for dot in _dots(board, step, whole=step.reversed not in in_leg)]
        piece = Piece(
            "wisselstippen",
            disc(_DOT),
            lamp=f"wissellampje {end.name} {lie.letter}",
            element=end.wissel,
            things=(f"wissel {end.name}",),
            marks=(lie.value,),
            gate=Gate(line, end.leg(lie).track, _command(end, lie))
            if (line := lines.get(end.section))
            else None,
        )
        _fit_dots(board, piece, dots, end.leg(lie))


def _route_lines(board: Board) -> dict[str, RouteLine]:
    """For the sections in which the wissellampjes alone do not tell the path."""
    plan, locks = board.plan, RouteLocks(board.map).entered_by
    forks = Counter(end.section for end in plan.blades.values())
    others = {end.section for name, end in plan.blades.items() if name not in plan.wissel_ends}
    others |= {crossing.section for crossing in plan.crossings.values()}
    return {name: RouteLine(plan, name, locks) for name in plan.sections if forks[name] > 1 or name in others}


def _command(end: WisselEnd, lie: Lie) -> str:
    return f"{end.name} NR" if lie is Lie.NORMAL else f"{end.wissel} RR"


def _leg(board: Board, end: WisselEnd, lie: Lie) -> list[Step]:
    """From the wissel to the end of its section, or to the next wissel."""
    steps: list[Step] = []
    step = end.leg(lie)
    while board.plan.track(step).section == end.section:
        steps.append(step)
        ahead = board.plan.onward(step)
        if not ahead or ahead[0].wissel:
            break
        step = ahead[0].step
    return steps


def _dots(board: Board, step: Step, *, whole: bool) -> Iterator[tuple[Point, set[int]]]:
    """Two to a tile. Where two legs meet, each lights its own half."""
    run = board.run(step)
    spaces = max(2, round(run.length / (run.pitch / 2 if run.pitch < 50 else run.pitch / 3)))
    for n in range(1, spaces if whole else spaces // 2 + 1):
        yield run.site(run.length * n / spaces).at, {step.track}


def _fit_section(board: Board, section: str, common: dict[int, _Dots], line: RouteLine | None) -> None:
    piece = Piece(
        "spoorstippen",
        disc(_DOT),
        lamp=f"bezetspoorlampje {section}",
        element=section,
        things=(f"sectie {section}",),
    )
    spots: list[Spot] = []
    for index, dots in common.items() if line else ():
        if line and any(board.room.is_free(Spot(*at, _DOT), on) for at, on in dots):
            spots += _fit_dots(
                board, replace(piece, gate=Gate(line, index)), dots, Step(index, True)
            ).footprint
    if not spots:
        dots = [dot for track in common.values() for dot in track]
        spots = _fit_dots(board, piece, dots, Step(board.plan.sections[section][0], True)).footprint
    engrave_section(board, section, spots[len(spots) // 2]._replace(radius=9))


def _fit_dots(board: Board, piece: Piece, dots: _Dots, home: Step) -> Piece:
    free = [at for at, on in dots if board.room.is_free(Spot(*at, _DOT), on)]
    if not free:
        run = board.run(home)
        sites = (Site(site.at) for site in run.sites(range(14, 100, 4)))
        return board.put(piece, run.points[0], sites, {home.track})
    x, y = free[len(free) // 2]
    return board.add(replace(piece, at=(x, y), spots=tuple(Spot(a - x, b - y, _DOT) for a, b in free)))
