"""Eindknoppen: black, red towards verkeerd spoor, blue towards track without overhead wire."""

import math

from nxtableau.plan.geometry import heading
from nxtableau.plan.parts import End, EndKind, Point, Signal, Step
from nxtableau.plan.routes import Exit, RouteMap
from nxtableau.tableau.board import Board
from nxtableau.tableau.pieces import KNOB, TILE, Piece, Spot, disc
from nxtableau.tableau.room import ABOVE, BELOW, Site, opposite

NO_WIRE, SOMETIMES_NO_WIRE = "no overhead wire", "some routes without overhead wire"


def fit(board: Board) -> None:
    blue = overhead_wire_marks(board.map)
    knobs = {
        exit.name: _fit_knob(board, exit, blue.get(exit.name, ()))
        for exit in board.map.exits.values()
        if board.is_desk and f"eindknop {exit.name}" in board.controls
    }
    for end in board.plan.ends.values():
        inwards = board.run(end.step).heading
        by = with_collar(knobs[end.name]) if end.name in knobs else Spot(*board.point(end.at), 12)
        left_hand = ABOVE if inwards[0] >= 0 else BELOW
        buffer = Spot(*board.point(end.at), 13) if end.kind is EndKind.BUFFER else None
        board.engrave(end.name, buffer or by, opposite(inwards), size=18)
        if end.label:
            if math.dist(by[:2], board.point(end.at)) > 2 * TILE:  # its eindknop is at a block signal
                by = Spot(*board.point(end.at), 12)
            board.engrave(end.label, by._replace(x=by.x + inwards[0] * 14), left_hand, size=17)


def with_collar(knob: Piece) -> Spot:
    """The room that a button takes with a gevaarteken on it."""
    return Spot(*knob.at, knob.spots[0].radius + 3)


def free_side(knob: Piece, usual: Point) -> Point:
    """The number of a button that sits beside the line must not end up across that line."""
    return heading((knob.tied_to, knob.at)) if knob.tied_to else usual


def overhead_wire_marks(routes: RouteMap) -> dict[str, tuple[str, ...]]:
    """For each end of routes, whether all or only some of them run over track without overhead wire."""
    if not any(track.overhead_wire for track in routes.plan.tracks):
        return {}  # nothing electric runs here, so there is nothing to warn of
    wired: dict[Step, set[bool]] = {}
    for step in routes.steps:
        so_far = {way for earlier, _ in routes.before(step) for way in wired[earlier]} or {True}
        wired[step] = {way and routes.plan.track(step).overhead_wire for way in so_far}
    return {
        exit.name: (SOMETIMES_NO_WIRE if True in wired[step] else NO_WIRE,)
        for step, exit in routes.exits.items()
        if False in wired[step]
    }


def put_before_signal(board: Board, knob: Piece, signal: Signal, nth: int) -> Piece:
    """In the line, as the nth button before the signal."""
    before, _ = board.plan.before(signal.step)[0]
    steps = board.plan.plain_track(before.reversed)
    run = board.run(*steps)
    best = nth * run.pitch if board.panel.mosaic else nth * (TILE + 2) - 12
    sites = (Site(site.at) for site in run.sites((best, *range(nth * 36 - 14, nth * TILE + 36, 4))))
    home = run.site(min(best, run.length * nth / 3)).at
    return board.put(knob, home, sites, {step.track for step in steps})


def _fit_knob(board: Board, exit: Exit, blue: tuple[str, ...]) -> Piece:
    target = exit.target
    piece = Piece(
        "integra eindknop" if board.panel.mosaic else "eindknop",
        disc(KNOB if board.panel.keuzeknoppen else KNOB - 2),
        heading=opposite(board.run(exit.step.reversed).heading),
        control=f"eindknop {exit.name}",
        element=exit.name,
        colour="red" if exit.wrong_line else "blue" if NO_WIRE in blue else "black",
        marks=blue,
    )
    if isinstance(target, End):
        run = board.run(target.step)
        sites = [Site(site.at) for site in run.sites((0, run.pitch, 32, 48, 60))]
        return board.put(piece, run.points[0], sites, {target.step.track})
    knob = put_before_signal(board, piece, target, 2 if target.worked else 1)
    if knob.tied_to:
        board.engrave(exit.name, with_collar(knob), free_side(knob, ABOVE), size=16)
    return knob
