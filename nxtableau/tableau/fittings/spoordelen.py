"""Symbols along the tracks: bridges, hand wissels, ontspoortongen and the arrows of a half Engels wissel."""

from nxtableau.plan.equipment import Grendel
from nxtableau.plan.geometry import heading
from nxtableau.plan.parts import Step, WisselEnd, WisselKind
from nxtableau.tableau.board import Board
from nxtableau.tableau.fittings.wissels import engrave_number, tracks_of
from nxtableau.tableau.pieces import Piece, Spot, disc
from nxtableau.tableau.room import Site, right_of, shifted
from nxtableau.tableau.shapes import slip_of


def fit(board: Board) -> None:
    for grendel in board.plan.grendels.values():
        if grendel.bridge:
            _fit_bridge(board, grendel)
    for end in board.plan.blades.values():
        things, at = (f"wissel {end.name}",), board.point(end.at)
        if end.kind is WisselKind.HAND:
            piece = Piece("handwissel", disc(8), element=end.name, things=things)
            board.put(piece, at, [Site(at)], tracks_of(end))
            engrave_number(board, end)
        elif end.kind is WisselKind.ONTSPOORTONG:
            stub = board.run(end.normal)
            piece = Piece("ontspoortong", disc(6), element=end.name, things=things)
            board.try_put(piece, [stub.site(stub.length)], tracks_of(end))
        elif (slip := slip_of(board.plan, end)) and slip.forward:
            _fit_arrows(board, end, slip)


def _fit_bridge(board: Board, grendel: Grendel) -> None:
    at, way = board.point(grendel.at), board.run(Step(grendel.tracks[0], True)).heading
    for index in grendel.tracks:
        for step in (Step(index, True), Step(index, False)):
            if board.plan.shape(step)[0] == grendel.at:
                way = board.run(step).heading
    parapets = (shifted(shifted((0, 0), way, a), right_of(way), b) for a in (-16, 0, 16) for b in (-13, 13))
    piece = Piece(
        "brug",
        tuple(Spot(*point, 6) for point in parapets),
        heading=way,
        element=grendel.name,
        things=(f"brug {grendel.name}",),
    )
    board.put(piece, at, (Site(shifted(at, way, along)) for along in (0, 14, -14)), grendel.tracks)


def _fit_arrows(board: Board, end: WisselEnd, slip: Step) -> None:
    """Outside the slip: the one way over it with both halves reverse (NX book 7.4)."""
    a, corner, b = board.run(slip).points
    along = heading((a, b))
    out = heading((((a[0] + b[0]) / 2, (a[1] + b[1]) / 2), corner))
    spots = tuple(Spot(*shifted((0, 0), along, far), 6) for far in (0, -10, 10, -20, 20))
    piece = Piece("rijwegpijlen", spots, heading=along, element=end.name)
    board.put(piece, corner, (Site(shifted(corner, out, far)) for far in (20, 26, 32)))
