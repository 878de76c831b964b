"""The instructor's end of the telephone, and his say over the people."""

from PySide6.QtWidgets import QHBoxLayout, QVBoxLayout, QWidget

from nxtableau.gui.session import Session
from nxtableau.gui.telephone.composer import Composer
from nxtableau.gui.telephone.fields import Choice, FieldGrid
from nxtableau.gui.window.widgets import button, label, row
from nxtableau.training.actions import Action
from nxtableau.training.people.instructor import INSTRUCTIONS

_BY_VERB = {instruction.verb: instruction for instruction in INSTRUCTIONS}


class SpeakPanel(QWidget):
    def __init__(self, session: Session, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.composer = Composer(session, "speak", self.tr("Ring"))
        self.instructions = Instructions(session)
        layout = QHBoxLayout(self)
        layout.setSpacing(16)
        for heading, part in (
            (self.tr("Speak as"), self.composer),
            (self.tr("Work and circumstances"), self.instructions),
        ):
            column = QVBoxLayout()
            column.setSpacing(4)
            column.addWidget(label(heading, "heading"))
            column.addWidget(part)
            column.addStretch()
            layout.addLayout(column, 1)
        self.setFocusProxy(self.composer)


class Instructions(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._words = self._verbs() | self._names() | self._values()
        hints = {
            "protect": "1 normaal, 9 omgelegd",
            "gevaartekens": self.tr("more controls"),
            "work": "15 min",
            "time": "2 min",
        }
        self.verb = Choice(self.tr("What to do"), self._word)
        self.verb.offer(_BY_VERB)
        self.fields = FieldGrid(session.box, 2, self._word, hints)
        self.do = button(self.tr("Carry out"), self._do)
        top = row(self.verb, self.do)
        top.setStretch(0, 1)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(4)
        layout.addLayout(top)
        layout.addWidget(self.fields)
        self.verb.currentIndexChanged.connect(self._show_fields)
        self.fields.edited.connect(self._enable)
        self.fields.entered.connect(self.do.click)
        self._show_fields()

    def _word(self, english: str) -> str:
        return self._words.get(english, english)

    def _show_fields(self) -> None:
        shape = _BY_VERB[self.verb.value]
        fields = [shape.thing, *filter(None, [shape.value]), *shape.options]
        self.fields.show_fields(fields, "", (self.verb, self.do))
        self._enable()

    def _enable(self) -> None:
        self.do.setEnabled(self.fields.is_complete())

    def _do(self) -> None:
        shape, values = _BY_VERB[self.verb.value], self.fields.values()
        thing, value = values.pop(shape.thing.name), values.pop(shape.value.name) if shape.value else ""
        self._session.act(Action(shape.verb, thing, value, values))

    def _verbs(self) -> dict[str, str]:
        return {
            "start revision": self.tr("Start a wisselrevisie"),
            "close track": self.tr("Take a track out of service"),
            "open track": self.tr("Give a track back"),
            "visibility": self.tr("Daylight, night or fog"),
            "staff": self.tr("Who is there"),
            "offers": self.tr("Which trains a post offers"),
            "timing": self.tr("How long things take"),
        }

    def _names(self) -> dict[str, str]:
        return {
            "traffic": self.tr("run over"),
            "clamp": self.tr("clamp"),
            "protect": self.tr("protect with"),
            "work": self.tr("work takes"),
            "unclamp": self.tr("unclamp for work"),
            "zero": self.tr("0 after each train"),
            "light": self.tr("outside"),
            "person": self.tr("person"),
            "presence": self.tr("is"),
            "trains": self.tr("trains"),
            "activity": self.tr("activity"),
            "time": self.tr("takes"),
        }

    def _values(self) -> dict[str, str]:
        return {
            "yes": self.tr("yes"),
            "no": self.tr("no"),
            "none": self.tr("none"),
            "all": self.tr("all"),
            "extra": self.tr("extra ones"),
            "normal": self.tr("normal"),
            "reverse": self.tr("reverse"),
            "daylight": self.tr("daylight"),
            "night": self.tr("night"),
            "fog": self.tr("fog"),
            "absent": self.tr("absent"),
            "present": self.tr("present"),
            "driver waits": self.tr("driver waits"),
            "handwork": self.tr("handwork"),
            "technician": self.tr("technician comes"),
            "repair": self.tr("repair"),
            "police": self.tr("the police come"),
            "ship": self.tr("a ship passes"),
            "walk": self.tr("each walk"),
        }
