"""Where the stations of a line lie on its plate."""

from PySide6.QtCore import QPointF, QRectF

from nxtableau.gui.panel.scene import PanelScene
from nxtableau.plan.stations import Station
from nxtableau.plan.timetable import Timetable


def yards(plate: PanelScene) -> dict[Station, QRectF]:
    """What the signals of each station span. Nothing for a plan of one station."""
    plan, found = plate.box.plan, dict[Station, QRectF]()
    for signal in plan.worked_signals.values() if len(plan.stations) > 1 else ():
        at, station = QPointF(*signal.at) * plate.tableau.scale, plan.station_of(signal.name)
        found[station] = found.get(station, QRectF()).united(QRectF(at, at + QPointF(1, 1)))
    return found


def opening_point(plate: PanelScene, timetable: Timetable) -> QPointF:
    """The station at which the first train comes, or else the middle of the tracks."""
    first = min(timetable.services, key=lambda service: service.enters, default=None)
    if first and (yard := yards(plate).get(plate.box.plan.station_of(first.origin))):
        return yard.center()
    left, top, right, bottom = plate.tableau.diagram
    return QPointF(left + right, top + bottom) / 2
