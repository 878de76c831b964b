"""Working a remote station: II (8), (9), (10) h and the 15 seconds of II (13)."""

from collections.abc import Mapping

from nxtableau.circuits.controls import DOWN, MIDDLE
from nxtableau.circuits.remote import names
from nxtableau.field.events import Event
from nxtableau.training.examiner.attempts import ROUTE_ASKED, ROUTE_CANCELLED, Attempt
from nxtableau.training.examiner.debrief import Severity
from nxtableau.training.examiner.rule import Breaches, Handler, Judge, Rule
from nxtableau.training.examiner.sight import CONTROL_MOVED, Sight
from nxtableau.training.examiner.text import Text
from nxtableau.training.examiner.ways import KEY_FOR
from nxtableau.units import MINUTE, SECOND

TOO_LATE = Rule(
    "Herroepen too late",
    "II (8)",
    Severity.MINOR,
    Text("Commando te laat herroepen", "Command revoked too late"),
    Text(
        "De schakelaar Herroepen werd bediend terwijl er geen commando meer wachtte.",
        "The switch Herroepen was worked when no command was waiting any more.",
    ),
    Text(
        "Heeft Zenden voor een commando gebrand, dan is het weg. Herroep dan de rijweg zelf.",
        "Once Zenden has burned for a command, it has gone. Take the route itself back.",
    ),
)
IMPATIENT = Rule(
    "signalering not awaited",
    "II (9)",
    Severity.MINOR,
    Text("Signalering niet afgewacht", "Indications not waited for"),
    Text(
        "De rijweg van sein {signal} werd herroepen en herhaald terwijl het antwoord nog onderweg was.",
        "The route from sein {signal} was taken back and repeated while the answer was still on its way.",
    ),
    Text(
        "Het tableau loopt achter. Oordeel pas als de wissels tijd hebben gehad en Ontvangen is gedoofd.",
        "The panel lags. Judge it only when the wissels have had their time and Ontvangen has gone out.",
    ),
)
TOO_SOON = Rule(
    "route within 15 s",
    "II (13)",
    Severity.DANGEROUS,
    Text("Nieuwe rijweg binnen 15 seconden", "New route within 15 seconds"),
    Text(
        "De rijweg van sein {signal} werd {seconds} s na het herroepen van sein {cancelled} ingesteld.",
        "The route from sein {signal} was set {seconds} s after sein {cancelled} was taken back.",
    ),
    Text(
        "Wacht op een op afstand bediend emplacement ten minste 15 seconden. Anders kan de eerste rijweg "
        "terugkomen terwijl het tableau de tweede toont.",
        "At a remote station wait 15 seconds at least. Otherwise the first route can come back while the "
        "panel shows the second.",
    ),
)
NO_START = Rule(
    "startknop not pressed",
    "II (10)",
    Severity.FAULT,
    Text("Startknop niet gedrukt", "Startknop not pressed"),
    Text(
        "{key} werd omgelegd, maar de startknop werd niet gedrukt.",
        "{key} was thrown, but the startknop was not pressed.",
    ),
    Text(
        "Op dit emplacement gaat het commando van een sleutel pas uit met de startknop.",
        "At this station a key sends its command only with the startknop.",
    ),
)
_WAIT = 15 * SECOND
_TO_START = 2 * MINUTE
_TAKEN_ALONG = "keys taken along"


class RemoteWorking(Judge):
    rules = (TOO_LATE, IMPATIENT, TOO_SOON, NO_START)

    def __init__(self, sight: Sight) -> None:
        super().__init__(sight)
        self._cancelled: dict[str, tuple[int, Attempt]] = {}  # by signal
        self._unanswered: set[str] = set()  # signals that were taken back before the panel could answer

    def handlers(self) -> Mapping[str, Handler]:
        if not self.plan.onderposten:
            return {}
        return {
            **dict.fromkeys(("press", "hold"), self._pressed),
            ROUTE_CANCELLED: self._route_cancelled,
            ROUTE_ASKED: self._route_asked,
            CONTROL_MOVED: self._key_moved,
            _TAKEN_ALONG: self._taken_along,
        }

    def _pressed(self, event: Event) -> Breaches:
        line = self.box.interlocking.cvl
        if event.thing == f"schakelaar {names.HERROEPEN}" and line:
            from nxtableau.cvl.terminals import chr_of

            if not any(self.box.engine.is_up(chr_of(command)) for command in line.table.commands):
                yield TOO_LATE.broken(event.thing)
        elif event.thing.startswith("startknop "):
            for wissel in self.plan.wissels:
                if self.plan.station_of(wissel) is self.plan.station_of(event.thing):
                    self.settle(NO_START, f"wisselsleutel {wissel}")

    def _route_cancelled(self, event: Event) -> None:
        signal, attempt = event.thing, self.sight.attempts.last(event.thing)
        if attempt and self.sight.is_set_remotely(signal):
            self._cancelled[signal] = event.time, attempt
            early = not (self.sight.faults_seen or self.sight.shows_off(signal)) and self._on_its_way(signal)
            (self._unanswered.add if early else self._unanswered.discard)(signal)

    def _on_its_way(self, signal: str) -> bool:
        station = self.plan.station_of(signal)
        machines = (
            m for name, m in self.box.outside.machines.items() if self.plan.station_of(name) is station
        )
        lamps = map(self.sight.lamp, (names.ZENDEN, names.ontvangen(station)))
        return any(state != "dark" for state in lamps) or any(machine.running for machine in machines)

    def _route_asked(self, event: Event) -> Breaches:
        signal, at = event.thing, self.plan.station_of
        again = signal in self._cancelled and _is_same(
            self._cancelled[signal][1], self.sight.attempts.last(signal)
        )
        if again and signal in self._unanswered and event.time - self._cancelled[signal][0] < MINUTE:
            yield IMPATIENT.broken(f"sein {signal}", signal=signal)
        self._unanswered.discard(signal)
        if again and self.sight.faults_seen and self.sight.shows_off(signal):
            return  # III (20) wants this at once
        for cancelled, (time, _) in self._cancelled.items():
            if at(cancelled) is at(signal) and event.time - time < _WAIT:
                seconds = (event.time - time) // SECOND
                yield TOO_SOON.broken(f"sein {signal}", signal=signal, cancelled=cancelled, seconds=seconds)
                return

    def _key_moved(self, event: Event) -> None:
        kind, _, wissel = event.thing.partition(" ")
        if kind == "wisselsleutel" and event.details["was"] != event.details["position"]:
            self.settle(NO_START, event.thing)
            lie = self.box.outside.machines[self.plan.wissels[wissel].ends[0].name].lie
            must_run = event.details["position"] not in (MIDDLE, lie and KEY_FOR[lie])
            if must_run and self.plan.station_of(wissel).startknoppen:
                self.owe(NO_START.broken(event.thing, key=event.thing), _TO_START)
        elif kind in ("eindknop", "seinknop"):  # a route takes the wissels of its group along
            self.sight.later(_WAIT, _TAKEN_ALONG, "")

    def _taken_along(self, _: Event) -> None:
        for name in self.plan.wissels:
            if self.plan.station_of(name).startknoppen and (
                self.box.engine.is_up(names.wzr(name)) == (self.ways.key(name) == DOWN)
            ):
                self.settle(NO_START, f"wisselsleutel {name}")


def _is_same(one: Attempt, other: Attempt | None) -> bool:
    return other is not None and (one.end, one.on_sight) == (other.end, other.on_sight)
