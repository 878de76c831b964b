"""Insulated joints and buffer stops: B-voorschrift VI, I (8)."""

from nxtableau.plan.parts import EndKind
from nxtableau.tableau.board import Board
from nxtableau.tableau.pieces import Piece, disc
from nxtableau.tableau.room import opposite

_JOINT = Piece("las", disc(3))


def fit(board: Board) -> None:
    plan = board.plan
    fouling = {
        frozenset((end.section, other)): end.name for end in plan.blades.values() for other in end.fouled_by
    }
    for step in plan.steps:
        ahead = plan.onward(step)
        plain = len(ahead) == 1 and not ahead[0].wissel and step.track < ahead[0].step.track
        if plain and len(sides := frozenset(plan.track(s).circuit or "" for s in (step, ahead[0].step))) > 1:
            run, wissel = board.run(ahead[0].step), fouling.get(sides)
            joint = Piece("las in vrije ruimte", disc(3), element=wissel) if wissel else _JOINT
            board.put(joint, run.points[0], run.sites((0, 16, 24, 32)), {step.track, ahead[0].step.track})
    for edge in plan.ends.values():
        if edge.kind is EndKind.BUFFER:
            run = board.run(edge.step)
            piece = Piece("stootjuk", disc(13), heading=opposite(run.heading), element=edge.name)
            board.put(piece, run.points[0], [run.site(0)._replace(heading=None)], {edge.step.track})
