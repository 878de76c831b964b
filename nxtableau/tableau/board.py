"""The plate on the bench, while the fittings put their pieces on it."""

from collections.abc import Container, Iterable
from itertools import chain

from msgspec.structs import replace

from nxtableau.circuits.build import Interlocking
from nxtableau.circuits.signalering import DESK
from nxtableau.plan.graph import Plan
from nxtableau.plan.panels import PanelType
from nxtableau.plan.parts import Point, Step
from nxtableau.plan.routes import RouteMap
from nxtableau.plan.stations import Station
from nxtableau.tableau import LESSENAAR
from nxtableau.tableau.pieces import Line, Piece, Spot, engraving, extent
from nxtableau.tableau.room import ABOVE, Room, Run, Site, around, opposite, outwards
from nxtableau.tableau.shapes import engraved_shapes

Cell = list[Piece]  # pieces that stay together in a row along the edge, placed round (0, 0)

_AIR = 8


class Board:
    """`top` and `bottom` collect the groups of cells for the rows above and below the tracks."""

    def __init__(
        self, routes: RouteMap, panel: PanelType, interlocking: Interlocking, part: str, scale: float
    ) -> None:
        self.map = routes
        self.plan: Plan = routes.plan
        self.panel = panel
        self.controls = interlocking.controls
        self.interlocking = interlocking
        self.scale = scale
        self.is_desk = part == LESSENAAR
        self.has_lamps = panel.desk_lamps or not self.is_desk
        self.lines = tuple(
            Line(index, tuple(map(self.point, shape)), self.plan.tracks[index].section is not None)
            for index, shape in enumerate(engraved_shapes(self.plan))
        )
        self.room = Room(self.lines)
        self.pieces: list[Piece] = []
        self.top: list[list[Cell]] = []
        self.bottom: list[list[Cell]] = []
        self.by_station: dict[Station, list[list[Cell]]] = {}
        self.misfits = 0
        self._texts: list[tuple[Piece, Spot, Point, bool]] = []

    def above(self, station: Station) -> list[list[Cell]]:
        """The groups of cells that go above this station's tracks."""
        return self.by_station.setdefault(station, []) if station.prefix else self.top

    def point(self, on_grid: Point) -> Point:
        return on_grid[0] * self.scale, on_grid[1] * self.scale

    def run(self, *steps: Step) -> Run:
        shapes = [self.lines[step.track].points[:: 1 if step.forward else -1] for step in steps]
        return Run((shapes[0][0], *(point for shape in shapes for point in shape[1:])))

    def lamp(self, name: str) -> str:
        """What this plate's own copy of a lamp is called; nothing if it has none."""
        if not self.has_lamps:
            return ""
        copies = (DESK + name, name) if self.is_desk else (name,)
        return next((copy for copy in copies if copy in self.interlocking.bulbs), "")

    def try_put(self, piece: Piece, sites: Iterable[Site], on: Container[int] = ()) -> Piece | None:
        """At the first site that has room. `on` has the tracks whose lines it may cover."""
        for site in sites:
            if all(self.room.is_free(spot.moved(site.at), on) for spot in piece.spots):
                return self.add(replace(piece, at=site.at, heading=site.heading or piece.heading))
        return None

    def put(self, piece: Piece, home: Point, sites: Iterable[Site], on: Container[int] = ()) -> Piece:
        """Where no site has room it goes as near its home as it can, with a thin line to it."""
        placed = self.try_put(piece, sites, on)
        if placed is None:
            self.misfits += 1
            placed = self.try_put(replace(piece, tied_to=home), outwards(home))
        assert placed is not None
        return placed

    def put_cell(self, cell: Cell, home: Point, sites: Iterable[Site] = ()) -> None:
        """Pieces that stay together, with some air round them, as near their home as they can."""
        left, top, right, bottom = extent(spot for piece in cell for spot in piece.footprint)
        whole = Spot((left + right) / 2, (top + bottom) / 2, _AIR, (right - left) / 2, (bottom - top) / 2)
        for site in chain(sites, outwards(home)):
            if self.room.is_free(whole.moved(site.at)):
                for piece in cell:
                    self.add(piece.moved(*site.at))
                return

    def add(self, piece: Piece) -> Piece:
        for spot in piece.footprint:
            self.room.take(spot)
        self.pieces.append(piece)
        return piece

    def engrave(
        self, text: str, by: Spot, side: Point = ABOVE, size: float = 20, *, optional: bool = False
    ) -> None:
        """Texts wait until all else has its place. An optional one is faint, and left out if need be."""
        self._texts.append((engraving(self.plan.short(text), size, faint=optional), by, side, optional))

    def finish_engraving(self) -> None:
        for piece, by, side, optional in sorted(self._texts, key=lambda text: text[3]):
            if optional:
                self.try_put(piece, (next(around(piece, by, way)) for way in (side, opposite(side))))
            else:
                self.put(piece, (by.x, by.y), around(piece, by, side))

    def fitted(self) -> set[str]:
        """The controls and lamps that are on the plate or in one of its rows."""
        cells = chain.from_iterable((*self.top, *self.bottom, *chain.from_iterable(self.by_station.values())))
        return {name for piece in chain(self.pieces, *cells) for name in (piece.control, piece.lamp)}
