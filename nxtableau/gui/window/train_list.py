"""The trains that are due or here, as far as a treindienstleider can know."""

from PySide6.QtGui import QColor

from nxtableau.field.events import Event
from nxtableau.gui.session import Session
from nxtableau.gui.window import theme
from nxtableau.gui.window.widgets import Table
from nxtableau.plan.timetable import Service
from nxtableau.units import MINUTE, SECOND, clock_text

_MOST_DUE = 40
_DELAY, _STATE = 6, 7  # columns


class TrainList(Table):
    """A delay shows only once it has come about, although the box has drawn it beforehand."""

    def __init__(self, session: Session) -> None:
        headings = (self.tr("Train"), self.tr("From"), self.tr("To"), self.tr("Track"), self.tr("Due"))
        super().__init__(
            self.tr("Trains"), (*headings, self.tr("Departs"), self.tr("Delay"), self.tr("State"))
        )
        self._box = session.box
        self._times: dict[str, dict[str, int]] = {}  # train: when each kind of event happened to it
        self._second = -1
        for event in session.told:
            self._note(event)
        session.logged.connect(self._note)
        session.ticked.connect(self._refresh)
        self._refresh()

    def _note(self, event: Event) -> None:
        times = self._times.get(event.thing, {})
        if event.kind == "train enters":
            self._times[event.thing] = {event.kind: event.time}
        elif event.kind == "train leaves":
            self._times.pop(event.thing, None)
        elif event.kind == "train arrives" or (event.kind == "train starts" and "train arrives" in times):
            times.setdefault(event.kind, event.time)
        self._second = -1

    def _refresh(self) -> None:
        if self._second == self._box.now // SECOND:
            return
        self._second = self._box.now // SECOND
        traffic = self._box.traffic
        due = sorted((due.service for due in traffic.due.values()), key=lambda service: service.enters)
        rows = [self._running(driver.train.name, driver.train.service) for driver in traffic.drivers.values()]
        rows += [self._coming(queued.service, self.tr("waits outside")) for queued in traffic.queued.values()]
        present = len(rows)
        rows += [self._coming(service, self.tr("expected")) for service in due[:_MOST_DUE]]
        if self.show_rows(rows):
            self._colour(present)

    def _coming(self, service: Service, state: str) -> tuple[str, ...]:
        return self._row(service, self._box.now - service.enters, state)

    def _running(self, name: str, service: Service) -> tuple[str, ...]:
        times, now = self._times.get(name, {}), self._box.now
        delay = times.get("train enters", now) - service.enters
        if service.depart is None:
            return self._row(service, delay, self.tr("in the area"))
        if "train starts" in times:
            return self._row(service, times["train starts"] - service.depart, self.tr("departed"))
        if "train arrives" in times:
            return self._row(service, now - service.depart, self.tr("at the platform"))
        return self._row(service, max(delay, now - service.depart), self.tr("in the area"))

    def _row(self, service: Service, delay: int, state: str) -> tuple[str, ...]:
        return (
            service.number,
            service.origin,
            service.destination or "",
            service.platform or "",
            self._time(service.enters),
            self.tr("non-stop") if service.depart is None else self._time(service.depart),
            f"+{delay // MINUTE} min" if delay >= MINUTE else "",
            state,
        )

    def _time(self, time: int) -> str:
        return clock_text(self._box.time_of_day(time), seconds=False)

    def _colour(self, present: int) -> None:
        for place in range(len(self.rows)):
            if item := self.topLevelItem(place):
                item.setForeground(_DELAY, QColor(theme.ALARM))
                item.setForeground(0, QColor(theme.ACCENT if place < present else theme.TEXT))
                item.setForeground(_STATE, QColor(theme.ACCENT if place < present else theme.QUIET))
