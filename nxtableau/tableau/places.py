"""Tracks, wissels and crossings as things to point at and to search for. They take no room."""

from itertools import pairwise

from nxtableau.plan.parts import Step
from nxtableau.tableau.board import Board
from nxtableau.tableau.pieces import Piece, disc
from nxtableau.tableau.room import cover, opposite

_WISSEL = 28  # radius; takes in the engraved number


def places(board: Board) -> tuple[Piece, ...]:
    plan = board.plan
    wissels = (
        Piece("wissel", disc(_WISSEL), board.point(end.at), element=name, things=(f"wissel {name}",))
        for name, end in plan.blades.items()
    )
    crossings = (
        Piece("kruising", disc(12), board.point(crossing.at), element=name)
        for name, crossing in plan.crossings.items()
    )
    return (*crossings, *wissels, *(_track(board, index) for index in range(len(plan.tracks))))


def _track(board: Board, index: int) -> Piece:
    track, run = board.plan.tracks[index], board.run(Step(index, True))
    at = run.site(run.length / 2).at
    return Piece(
        "spoor",
        tuple(spot.moved(opposite(at)) for a, b in pairwise(run.points) for spot in cover(a, b)),
        at,
        element=track.circuit or "",
        things=(f"sectie {track.circuit}",) if track.circuit else (),
        text=track.label,
        marks=("indication only",) if track.indication else (),
    )
