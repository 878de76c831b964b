"""Lays out the rows of keys, switches and lamps along the top and bottom of the plate."""

import math
from functools import reduce
from typing import NamedTuple

from nxtableau.tableau.board import Cell
from nxtableau.tableau.pieces import TILE, Area, Piece, extent

_GAP = 14
_MARGIN = 26


class _Slot(NamedTuple):
    cell: Cell
    x: float
    group: int


def tile_edge(position: float, *, after: bool) -> float:
    """Tiles have their middles on the grid's points."""
    return (math.ceil if after else math.floor)(position / TILE - 0.5) * TILE + TILE / 2


def lay_rows(groups: list[list[Cell]], plate: Area, top: float, grain: float) -> tuple[list[Piece], float]:
    """The pieces, with each cell on a multiple of `grain`, and the y at which the rows end."""
    pieces: list[Piece] = []
    for row in _wrap(groups, plate, grain):
        areas = [_area(slot.cell) for slot in row]
        y = _up_to(top + 6 - min(area.top for area in areas), grain)
        spare = plate.right - _MARGIN - row[-1].x - areas[-1].right
        gaps = row[-1].group - row[0].group
        for slot in row:
            share = (slot.group - row[0].group) / gaps if gaps else 0.5
            pieces += [piece.moved(slot.x + spare * share // grain * grain, y) for piece in slot.cell]
        top = _up_to(y + max(area.bottom for area in areas) + 6 - grain / 2, grain) + grain / 2
    return pieces, top


def _wrap(groups: list[list[Cell]], plate: Area, grain: float) -> list[list[_Slot]]:
    """A group is broken only if it is longer than a whole row."""
    rows: list[list[_Slot]] = []
    start, end, taken = plate.left + _MARGIN - _GAP, plate.right - _MARGIN, math.inf
    for group, cells in enumerate(filter(None, groups)):
        whole = reduce(lambda x, cell: _next(cell, x, grain)[1], cells, min(taken, end)) <= end
        for cell in cells:
            if not rows or (not whole and cell is cells[0]) or _next(cell, taken, grain)[1] > end:
                rows.append([])
                taken = start
            x, taken = _next(cell, taken, grain)
            rows[-1].append(_Slot(cell, x, group))
    return rows


def _next(cell: Cell, taken: float, grain: float) -> tuple[float, float]:
    """Where a cell goes in a row that is filled up to `taken`, and where it ends."""
    area = _area(cell)
    x = _up_to(taken + _GAP - area.left, grain)
    return x, x + area.right


def _area(cell: Cell) -> Area:
    return extent(spot for piece in cell for spot in piece.footprint)


def _up_to(position: float, grain: float) -> float:
    return math.ceil(position / grain) * grain
