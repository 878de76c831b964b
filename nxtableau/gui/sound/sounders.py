"""Follows the box's buzzers and bells, and gives each a sound and a visible sign."""

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QHBoxLayout, QLabel, QWidget

from nxtableau.circuits.overweg.storingsmelder import BUZZER
from nxtableau.circuits.remote.names import ZOEMER
from nxtableau.circuits.wiring import SOUNDING
from nxtableau.gui.session import Session
from nxtableau.gui.sound.speaker import Speaker

TELEPHONE, GONG = "telefoon", "gong"

_SIGN_TIME = 3000  # ms that the sign of a single stroke stays


class Sounders(QWidget):
    """A row of signs. A paused box is silent, but keeps its signs. Call `stop` when done with it."""

    def __init__(self, session: Session, speaker: Speaker, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.relay_clicks = False
        self._session = session
        self._speaker = speaker
        self._telephone = False
        self._strokes: set[str] = set()
        self._stopped = False
        texts = {
            "zoemer": self.tr("Buzzer: train announced"),
            "zoemer stroomvoorziening": self.tr("Buzzer: power supply"),
            ZOEMER: self.tr("Buzzer: CVL"),
            BUZZER: self.tr("Buzzer: overweg fault"),
            "schel": self.tr("Bell: wissel heating"),
            GONG: self.tr("Gong: train approaching"),
            TELEPHONE: self.tr("Telephone"),
        }
        self.signs = {name: QLabel(f"\N{EIGHTH NOTE} {text}", self) for name, text in texts.items()}
        plan, outputs = session.box.plan, session.box.network.outputs
        self._sounders = {name: plan.short(name) for name in outputs if plan.short(name) in self.signs}
        self._sounders |= {f"{BUZZER} {name}": BUZZER for name in plan.melders}
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        for sign in self.signs.values():
            sign.setProperty("role", "sign")
            sign.hide()
            layout.addWidget(sign)
        self._fade = QTimer(self, singleShot=True, interval=_SIGN_TIME)
        self._fade.timeout.connect(self.signs[GONG].hide)
        # At 60x a stroke is over between two frames, so these come straight from the relays.
        session.box.engine.output_listeners.append(self._output_changed)
        session.box.engine.relay_listeners.append(self._relay_moved)
        session.changed.connect(self._refresh)
        session.pace_changed.connect(self._refresh)
        self._refresh()

    def set_telephone(self, ringing: bool) -> None:
        self._telephone = ringing
        self._refresh()

    def stop(self) -> None:
        if not self._stopped:
            self._stopped = True
            self._session.box.engine.output_listeners.remove(self._output_changed)
            self._session.box.engine.relay_listeners.remove(self._relay_moved)
            self._fade.stop()
            self._speaker.ring(set())

    def _output_changed(self, name: str, state: str) -> None:
        if (name, state) == (GONG, SOUNDING):
            self._strokes.add(GONG)

    def _relay_moved(self, _relay: str, _up: bool) -> None:
        if self.relay_clicks:
            self._strokes.add("relais")

    def _refresh(self) -> None:
        if self._stopped:
            return
        outputs = self._session.box.engine.outputs
        ringing = {sign for name, sign in self._sounders.items() if outputs[name] == SOUNDING} - {GONG}
        ringing |= {TELEPHONE} if self._telephone else set()
        for name in self.signs.keys() - {GONG}:
            self.signs[name].setVisible(name in ringing)
        self._speaker.ring(set() if self._session.paused else {name.replace(" ", "-") for name in ringing})
        if GONG in self._strokes:
            self.signs[GONG].show()
            self._fade.start()
        while self._strokes:
            self._speaker.strike(self._strokes.pop())
