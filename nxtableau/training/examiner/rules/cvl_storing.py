"""Storingen of the CVL, each of which the treindienstleider puts right himself: III (15) to (20)."""

from collections.abc import Mapping

from nxtableau.circuits.controls import PRESSED
from nxtableau.circuits.remote import names
from nxtableau.circuits.wiring import SOUNDING
from nxtableau.field.events import Event
from nxtableau.plan.stations import Station
from nxtableau.training.examiner.attempts import ROUTE_ASKED, ROUTE_CANCELLED
from nxtableau.training.examiner.debrief import Severity
from nxtableau.training.examiner.rule import Handler, Judge, Rule
from nxtableau.training.examiner.sight import CONTROL_MOVED, CVL_STORING, LAMP_CHANGED, Sight
from nxtableau.training.examiner.text import Text
from nxtableau.units import MINUTE, SECOND

ZENDEN = Rule(
    "Zenden left burning",
    "III (15)",
    Severity.FAULT,
    Text("Zenden bleef branden", "Zenden left burning"),
    Text(
        "Het lampje Zenden bleef branden, en de commando's werden niet hersteld.",
        "The lamp Zenden stayed on, and the commands were not restored.",
    ),
    Text(
        "Houd de schakelaar Herstel commando omhoog tot de zoemer gaat.",
        "Hold the switch Herstel commando up until the buzzer sounds.",
    ),
)
ONTVANGEN = Rule(
    "Ontvangen left burning",
    "III (16)",
    Severity.FAULT,
    Text("Ontvangen bleef branden", "Ontvangen left burning"),
    Text(
        "Het lampje Ontvangen bleef branden, en de signalering werd niet hersteld.",
        "The lamp Ontvangen stayed on, and the indications were not restored.",
    ),
    Text(
        "Houd de schakelaar Herstel signalering omlaag tot het lampje dooft.",
        "Hold the switch Herstel signalering down until the lamp goes out.",
    ),
)
CARRIER = Rule(
    "carrier not changed over",
    "III (17)",
    Severity.FAULT,
    Text("Draaggolf niet omgeschakeld", "Carrier not changed over"),
    Text(
        "Er kwam geen signalering meer binnen, en de draaggolf werd niet omgeschakeld.",
        "No indications came in any more, and the carrier was not changed over.",
    ),
    Text(
        "Leg de schakelaar Omschakelen draaggolf in de andere stand.",
        "Put the switch Omschakelen draaggolf in its other position.",
    ),
)
UNCHECKED = Rule(
    "signalering not checked",
    "III (18)",
    Severity.FAULT,
    Text("Signalering niet gecontroleerd", "Indications not checked"),
    Text(
        "Het tableau klopte niet met {station}, en de signalering werd niet opnieuw opgevraagd.",
        "The panel did not agree with {station}, and its indications were not asked for again.",
    ),
    Text(
        "Druk de bijbehorende startknop, en houd tegelijk Controle signalering omhoog tot de zoemer gaat.",
        "Press the station's startknop, and meanwhile hold Controle signalering up until the buzzer sounds.",
    ),
)
BUZZER = Rule(
    "buzzer left sounding",
    "III (19)",
    Severity.FAULT,
    Text("Zoemer bleef werken", "Buzzer left sounding"),
    Text(
        "De zoemer van de CVL bleef werken, en de commando's werden niet hersteld.",
        "The CVL's buzzer went on, and the commands were not restored.",
    ),
    Text(
        "Houd de schakelaar Herstel commando omhoog tot het lampje Zenden brandt.",
        "Hold the switch Herstel commando up until the lamp Zenden burns.",
    ),
)
STILL_OFF = Rule(
    "cancelled signal left off",
    "III (20)",
    Severity.DANGEROUS,
    Text("Herroepen sein bleef veilig", "Cancelled signal left off"),
    Text(
        "Na het herroepen bleef het lampje van sein {signal} geel, en daar werd niets aan gedaan.",
        "The lamp of sein {signal} stayed yellow after it was taken back, and nothing was done about it.",
    ),
    Text(
        "Stel dezelfde rijweg direct opnieuw in, en herroep hem nog eens.",
        "Set the same route again at once, and take it back once more.",
    ),
)
_LAMPS = {names.ZENDEN: ZENDEN, names.ONTVANGEN: ONTVANGEN}
_LAG = 15 * SECOND  # what takes longer is not the ordinary delay of the line
_TO_ACT = 3 * MINUTE
_AT_ONCE = MINUTE
_STILL_LIT, _COMPARE, _STILL_YELLOW = "still lit", "compare with outside", "still yellow"
_DRAAGGOLF = f"schakelaar {names.DRAAGGOLF}"
_CARRIERS = {"normaal": "draaggolf", "reserve": "reservedraaggolf"}


class LineStoring(Judge):
    rules = (ZENDEN, ONTVANGEN, CARRIER, UNCHECKED, BUZZER, STILL_OFF)

    def __init__(self, sight: Sight) -> None:
        super().__init__(sight)
        self._lit_since: dict[str, int] = {}
        self._repeated: set[str] = set()  # signals that were taken back again, and still show yellow
        if self.plan.onderposten:
            self.box.engine.watch(names.ZOEMER, self._buzzer_changed)

    def handlers(self) -> Mapping[str, Handler]:
        if not self.plan.onderposten:
            return {}
        return {
            LAMP_CHANGED: self._lamp_changed,
            _STILL_LIT: self._still_lit,
            **dict.fromkeys((ROUTE_ASKED, "enters", "leaves"), self._expects_change),
            _COMPARE: self._compare,
            CONTROL_MOVED: self._moved,
            **dict.fromkeys(("mended", "repair", "fault ends"), self._mended),
            ROUTE_CANCELLED: self._cancelled,
            _STILL_YELLOW: self._still_yellow,
        }

    def _notice(self, rule: Rule, thing: str, within: int = _TO_ACT, **values: str) -> None:
        self.owe(rule.broken(thing, **values), within)
        self.sight.later(0, CVL_STORING, "")

    def _lamp_changed(self, event: Event) -> None:
        if event.thing in _LAMPS:
            self._changed(event.thing, _LAMPS[event.thing], event.details["state"] != "dark")
        elif event.thing.startswith(names.ONTVANGEN) and self.sight.faults_seen:
            station = self.plan.station_of(event.thing)
            if not self._differences(station):
                self.settle(UNCHECKED, station.title)

    def _buzzer_changed(self, output: str, state: str) -> None:
        self._changed(output, BUZZER, state == SOUNDING)

    def _changed(self, output: str, rule: Rule, on: bool) -> None:
        self._lit_since[output] = self.box.now
        self.settle(rule, output)
        if on and self.sight.faults_seen:
            self.sight.later(2 * _LAG, _STILL_LIT, output, since=str(self.box.now))

    def _still_lit(self, event: Event) -> None:
        output, positions = event.thing, self.box.desk.positions
        held = any(
            positions[f"schakelaar {name}"] == PRESSED for name in (names.CONTROLE, names.HERSTEL_COMMANDO)
        )
        same_storing = output == names.ZENDEN and self.sight.lamp(names.ZOEMER) == SOUNDING
        if str(self._lit_since[output]) == event.details["since"] and not (held or same_storing):
            self._notice(_LAMPS.get(output, BUZZER), output)

    def _expects_change(self, event: Event) -> None:
        """He knows what he has asked for, and where he has sent a train."""
        element = event.details.get("section", event.thing)
        knows = event.kind == ROUTE_ASKED or self.sight.driver(event)
        if self.sight.faults_seen and knows and self.plan.station_of(element).onderpost:
            self.sight.later(_LAG, _COMPARE, element, seen="")

    def _differences(self, station: Station) -> list[str]:
        """The signals and sections of which the hoofdpost has another picture than the onderpost."""
        up, plan = self.box.engine.is_up, self.plan
        wrong = [s for s in plan.worked_signals if up(f"{s} GKR") != (up(f"{s} HR") or up(f"{s} GR"))]
        wrong += [section for section in plan.sections if up(f"{section}KR") == up(f"{section}PR")]
        return [name for name in wrong if plan.station_of(name) is station]

    def _compare(self, event: Event) -> None:
        station = self.plan.station_of(event.thing)
        if event.thing not in self._differences(station):
            return
        broken = [thing for thing, _ in self.box.faults.present()]
        if not event.details["seen"]:
            self.sight.later(_LAG, _COMPARE, event.thing, seen="yes")
        elif _CARRIERS[self.box.desk.positions[_DRAAGGOLF]] in broken:
            if not set(_CARRIERS.values()).issubset(broken):
                self._notice(CARRIER, _DRAAGGOLF)
        elif not broken and self.sight.lamp(names.ONTVANGEN) == "dark":
            self._notice(UNCHECKED, station.title, station=station.title)

    def _moved(self, event: Event) -> None:
        if event.thing == _DRAAGGOLF:
            self.settle(CARRIER, _DRAAGGOLF)

    def _mended(self, event: Event) -> None:
        if event.thing in _CARRIERS.values():
            self.settle(CARRIER, _DRAAGGOLF)

    def _cancelled(self, event: Event) -> None:
        signal = event.thing
        if self.sight.is_set_remotely(signal):
            self.settle(STILL_OFF, f"sein {signal}")
            if signal not in self._repeated:
                self.sight.later(_LAG, _STILL_YELLOW, signal)
            self._repeated.discard(signal)

    def _still_yellow(self, event: Event) -> None:
        signal = event.thing
        if self.sight.faults_seen and self.sight.shows_off(signal) and not self.sight.is_set_remotely(signal):
            self._repeated.add(signal)
            self._notice(STILL_OFF, f"sein {signal}", _AT_ONCE, signal=signal)
        elif not self.sight.shows_off(signal):
            self._repeated.discard(signal)
            self.settle(STILL_OFF, f"sein {signal}")
        if signal in self._repeated:
            self.sight.later(_LAG, _STILL_YELLOW, signal)
