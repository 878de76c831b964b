"""Derives a plate from a track plan."""

import math
from statistics import median

from nxtableau.circuits.build import Interlocking
from nxtableau.plan.geometry import drawn_length
from nxtableau.plan.graph import Plan
from nxtableau.plan.panels import PanelType
from nxtableau.plan.routes import RouteMap
from nxtableau.tableau.bays import bays
from nxtableau.tableau.board import Board
from nxtableau.tableau.fittings import (
    aankondiging,
    cvl,
    eindknoppen,
    grendels,
    keuzeknoppen,
    lassen,
    naamplaat,
    overige,
    overwegen,
    rangeren,
    rijrichting,
    schakelaars,
    seinen,
    spoordelen,
    sporen,
    stippellijn,
    stop_door,
    storingsmelders,
    voeding,
    wissels,
    wisselsleutels,
)
from nxtableau.tableau.pieces import TILE, Area, Spot, Tableau, extent
from nxtableau.tableau.places import places
from nxtableau.tableau.rows import lay_rows, tile_edge

# Each has a `fit` function. Those that are most bound to one place come first.
FITTINGS = (lassen, wissels, spoordelen, overwegen, seinen, eindknoppen, aankondiging, stippellijn, sporen)
# These find room at any scale, so they wait until that is chosen. Rows fill from the left.
LOOSE_FITTINGS = (
    rijrichting,
    grendels,
    rangeren,
    stop_door,
    wisselsleutels,
    naamplaat,
    voeding,
    cvl,
    keuzeknoppen,
    storingsmelders,
    schakelaars,
    overige,
)

_NARROWEST = 31 * TILE
_SHARED = 44 * TILE
_SCREENFUL = (50 * TILE, 22 * TILE)
_MISFITS_PER_SCREENFUL = 6  # so many pieces beside their place are as bad as one more screen to scroll


def build_tableau(plan: Plan, panel: PanelType, interlocking: Interlocking, part: str) -> Tableau:
    """Draws the plan larger until its buttons fit, unless that makes the whole too small to read."""
    routes, natural = RouteMap(plan), _natural_scale(plan)
    drawn = extent(Spot(*point, 0) for track in plan.tracks for point in track.shape)
    screens = max((drawn.right - drawn.left) / _SCREENFUL[0], (drawn.bottom - drawn.top) / _SCREENFUL[1])
    best, least = None, math.inf
    for zoom in (1, 2, 3, 4, 6) if panel.mosaic else (1, 1.25, 1.5, 2, 3, 4, 6):
        cost = _MISFITS_PER_SCREENFUL * max(1, screens * natural * zoom)
        if cost >= least:
            break
        board = Board(routes, panel, interlocking, part, zoom * natural)
        for fitting in FITTINGS:
            fitting.fit(board)
        board.finish_engraving()
        if cost + board.misfits < least:
            best, least = board, cost + board.misfits
    assert best is not None
    for fitting in LOOSE_FITTINGS:
        fitting.fit(best)
    return _frame(best, part)


def _natural_scale(plan: Plan) -> float:
    """A grid square is a tile, unless the plan is drawn on a much finer or coarser grid."""
    usual = median(drawn_length(track.shape) for track in plan.tracks)
    return TILE * round(2 / usual) if usual < 1 else TILE / round(usual / 3) if usual > 12 else TILE


def _frame(board: Board, part: str) -> Tableau:
    spots = [spot for piece in board.pieces for spot in piece.footprint]
    drawn = extent(spots + [Spot(*point, TILE / 2) for line in board.lines for point in line.points])
    margin = max(8 if board.panel.mosaic else 20, (_NARROWEST - drawn.right + drawn.left) / 2)
    padding = 0 if board.panel.signaleringstoestel else 14
    diagram = Area(drawn.left - margin, drawn.top - padding, drawn.right + margin, drawn.bottom + padding)
    if board.panel.mosaic:
        diagram = Area(*(tile_edge(edge, after=n > 1) for n, edge in enumerate(diagram)))
    grain = TILE if board.panel.mosaic else TILE / 4
    # The two parts of a split panel often share a screen, so each keeps to one row.
    top, bottom = (
        (board.top + board.bottom, []) if board.panel.signaleringstoestel else (board.top, board.bottom)
    )
    rows = [(top, diagram)]
    if widths := bays(board, diagram):
        rows = [(groups, widths[station]) for station, groups in board.by_station.items()]
        bottom = board.top + board.bottom
    elif board.by_station:
        rows = [([*(group for groups in board.by_station.values() for group in groups), *top], diagram)]
    laid = [lay_rows(groups, width, diagram.top, grain) for groups, width in rows]
    above, end = [piece for pieces, _ in laid for piece in pieces], max(end for _, end in laid)
    # What the stations share stays together, within one screen.
    spare = max(0, diagram.right - diagram.left - _SHARED) // (2 * TILE) * TILE if widths else 0
    middle = diagram._replace(left=diagram.left + spare, right=diagram.right - spare)
    lift = -((diagram.top - end) // grain) * grain
    below, plate_bottom = lay_rows(bottom, middle, diagram.bottom, grain)
    pieces = (*(piece.moved(0, -lift) for piece in above), *board.pieces, *below)
    plate = diagram._replace(top=diagram.top - lift, bottom=plate_bottom)
    return Tableau(board.panel, part, board.scale, plate, diagram, board.lines, pieces, places(board))
