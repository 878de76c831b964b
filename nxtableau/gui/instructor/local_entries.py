"""The element menu's entries for shunting, and for what is worked on the spot or by the neighbour."""

from collections.abc import Iterable, Iterator
from functools import partial

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QInputDialog, QMenu

from nxtableau.gui.session import Session
from nxtableau.gui.window import sentences
from nxtableau.gui.window.widgets import command, unmarked
from nxtableau.names import Refused
from nxtableau.plan.parts import Lie
from nxtableau.training.actions import Action
from nxtableau.training.local_work import CABINET_POSITIONS, bolt_name
from nxtableau.training.overweg_work import HAKI_BUTTONS, KEY_POSITIONS
from nxtableau.training.rolling_stock import TRAIN, train_number

_FIRST_REAR = 91001
_LINE_SETTINGS = ("towards us", "normal", "switched off")


class LocalEntries(QObject):
    """The box says which of these fit a thing. Why one cannot be done now shows in the status line."""

    def __init__(self, session: Session, menu: QMenu) -> None:
        super().__init__(menu)
        self._session = session
        self._box = session.box
        self._window = menu.parentWidget()

    def things_near(self, names: list[str]) -> list[str]:
        """What stands outside is reached by the wissel, end, signal or overweg that it serves."""
        plan = self._box.plan
        numbers = {name.partition(" ")[2] for name in names}
        wissels = {name.removeprefix("wissel ") for name in names}
        bolts = self._box.outside.grendels.values()
        near = [bolt_name(b) for b in bolts if wissels.intersection(b.grendel.wissels)]
        near += [f"kast {n}" for n, area in plan.shunting_areas.items() if wissels.intersection(area.wissels)]
        near += [f"lijn {end}" for end in self._box.outside.lines if end in numbers]
        for name, overweg in plan.overwegen.items():
            if f"overweg {name}" in names:
                near += [f"haki {name}", *(f"sleutelschakelaar {track.name}" for track in overweg.tracks)]
        near += [f"medewerkingskastje {n}" for n, stop in plan.stop_buttons.items() if numbers & {*stop.held}]
        return [name for name in (*names, *near) if any(self._fitting(name))]

    def fill(self, menu: QMenu, name: str) -> None:
        for text, action in self._fitting(name):
            self._entry(menu, text, action)
        if name.startswith(TRAIN) and train_number(name) in self._box.traffic.drivers:
            self._shunting(menu.addMenu(self.tr("Shunting")), name)

    def _fitting(self, name: str) -> Iterator[tuple[str, Action]]:
        valued = (
            ("throw", self.tr("Throw on the spot: {value}"), [lie.value for lie in Lie]),
            ("work", self.tr("Set the switch to {value}"), CABINET_POSITIONS),
            ("neighbour sets", self.tr("The neighbour sets: {value}"), _LINE_SETTINGS),
            ("operate", self.tr("On the spot: {value}"), (*KEY_POSITIONS, *HAKI_BUTTONS)),
        )
        entries = [(self.tr("Unlock"), Action("unlock", name)), (self.tr("Lock"), Action("lock", name))]
        for verb, text, values in valued:
            entries += [(text.format(value=sentences.word(v)), Action(verb, name, v)) for v in values]
        for text, action in entries:
            try:
                yield text, self._box.check(action)
            except Refused:
                continue

    def _shunting(self, menu: QMenu, train: str) -> None:
        self._entry(menu, self.tr("Shunt as far as it can"), Action("shunt train", train))
        menu.addAction(command(menu, self.tr("Shunt past..."), partial(self._shunt_past, train)))
        self._entry(menu, self.tr("Couple up to what stands ahead"), Action("join train", train))
        self._entry(menu, self.tr("Change ends"), Action("turn train", train))
        menu.addAction(command(menu, self.tr("Split..."), partial(self._split, train)))
        onward = menu.addMenu(self.tr("Go on as a train to"))
        for end in self._box.plan.ends:
            self._entry(onward, end, Action("start train", train, options={"to": end}))

    def _shunt_past(self, train: str) -> None:
        plan = self._box.plan
        kinds: dict[str, Iterable[str]] = {
            "sein": plan.worked_signals,
            "wissel": plan.blades,
            "sectie": plan.sections,
        }
        places = [f"{kind} {name}" for kind, names in kinds.items() for name in names]
        question = self.tr("Stop once it is past:")
        place, chosen = QInputDialog.getItem(self._window, self.tr("Shunting"), question, places, 0, False)
        if chosen:
            self._session.act(Action("shunt train", train, options={"past": place}))

    def _split(self, train: str) -> None:
        question = self.tr("Length of the front part, in metres:")
        metres, chosen = QInputDialog.getInt(self._window, self.tr("Shunting"), question, 20, 5, 2000)
        rear = _FIRST_REAR
        while self._box.traffic.knows(str(rear)):
            rear += 1
        if chosen:
            self._session.act(
                Action("split train", train, options={"after": f"{metres} m", "rear": str(rear)})
            )

    def _entry(self, menu: QMenu, text: str, action: Action) -> None:
        menu.addAction(command(menu, unmarked(text), partial(self._session.act, action)))
