"""The bezetspoorlampje of each section on a desk, and what is engraved along the tracks."""

from msgspec.structs import replace

from nxtableau.plan.parts import Step
from nxtableau.tableau.board import Board
from nxtableau.tableau.fittings.wissels import tracks_of
from nxtableau.tableau.pieces import LAMP, Piece, Spot, disc
from nxtableau.tableau.room import ABOVE, BELOW, Site


def fit(board: Board) -> None:
    for index, track in enumerate(board.plan.tracks):
        if track.label:
            run = board.run(Step(index, True))
            board.engrave(track.label, Spot(*run.site(run.length / 2).at, LAMP + 2), ABOVE)
    if board.is_desk and board.has_lamps:
        for section in board.plan.sections:
            _fit_lamp(board, section)


def _fit_lamp(board: Board, section: str) -> None:
    piece = Piece(
        "bezetspoorlampje",
        disc(LAMP),
        lamp=board.lamp(f"bezetspoorlampje {section}"),
        element=section,
        things=(f"sectie {section}",),
        colour="yellow" if board.panel.mosaic else "white",
    )
    lamp = _in_wissel(board, piece) if board.panel.keuzeknoppen else None
    if lamp is None:
        # A lamp on a branch would seem to speak for that branch alone.
        runs = {index: board.run(Step(index, True)) for index in board.plan.sections[section]}
        order = sorted(runs, key=lambda index: (board.plan.tracks[index].curved, -runs[index].length))
        sites = (site for index in order for site in runs[index].from_middle(on_tiles=board.panel.mosaic))
        lamp = board.put(piece, next(runs[order[0]].from_middle()).at, sites, runs)
    engrave_section(board, section, lamp.footprint[0])


def engrave_section(board: Board, section: str, by: Spot) -> None:
    """Not where it has a wissel: next to that number, its A or B would seem to be the wissel's."""
    if all(end.section != section for end in board.plan.wissel_ends.values()):
        board.engrave(section, by, BELOW, size=14, optional=True)


def _in_wissel(board: Board, piece: Piece) -> Piece | None:
    for end in board.plan.wissel_ends.values():
        if end.section == piece.element:
            named = replace(piece, things=(*piece.things, f"wissel {end.name}"))
            if lamp := board.try_put(named, [Site(board.point(end.at))], tracks_of(end)):
                return lamp
    return None
