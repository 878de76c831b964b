"""When a storing is to be assumed, and reporting it: III (1) and (2)."""

from collections.abc import Mapping

from nxtableau.field.events import Event
from nxtableau.training.examiner.attempts import ROUTE_ASKED
from nxtableau.training.examiner.debrief import Severity
from nxtableau.training.examiner.rule import Breaches, Handler, Judge, Rule
from nxtableau.training.examiner.sight import CVL_STORING, LAMP_CHANGED, STORING_SEEN, Sight
from nxtableau.training.examiner.text import Text
from nxtableau.training.people.forms import CSP
from nxtableau.units import MINUTE, SECOND

ASSUMED = Rule(
    "storing assumed too soon",
    "III (1)",
    Severity.MINOR,
    Text("Te snel storing aangenomen", "Storing assumed too soon"),
    Text(
        "{thing} werd als gestoord gemeld zonder dat dit was nagegaan.",
        "{thing} was reported as faulty without that having been checked.",
    ),
    Text(
        "Ga na of aan alle voorwaarden is voldaan en of u zich niet hebt vergist, en herhaal de "
        "handeling. Neem daarna pas storing aan.",
        "Check that all conditions are met and that you made no mistake, and try again. Only then assume "
        "a storing.",
    ),
)
UNREPORTED = Rule(
    "storing not reported",
    "III (2)",
    Severity.FAULT,
    Text("Storing niet gemeld", "Storing not reported"),
    Text(
        "De storing aan {thing} was te zien, maar werd niet op tijd aan de csp gemeld.",
        "The storing on {thing} could be seen, but was not reported to the csp in time.",
    ),
    Text(
        "Meld elke storing aan de csp, ook als u ermee kunt doorwerken.",
        "Report every storing to the csp, also one that you can work round.",
    ),
)
_TO_REPORT = 10 * MINUTE
_STEADY = 5 * SECOND  # a lamp that is wrong for less may go unnoticed
_LOOK, _LOOK_AT_SIGNAL, _ALL_WELL = "look at lamp", "look at signal", "all well"
_CVL = "de CVL"
_WARNINGS = ("stroomvoorziening", "codegever", "aarde")
_BY_THEIR_OWN_NAME = ("grendel", "brug", "overweg", "storingsmelder")
_OF_A_SIGNAL = ("sein", "seinlampje", "beginknop", "seinknop", "relais", "contact")


class Reporting(Judge):
    rules = (ASSUMED, UNREPORTED)

    def __init__(self, sight: Sight) -> None:
        super().__init__(sight)
        self._seen: list[str] = []
        self._reported: list[str] = []
        self._told_of: list[str] = []  # what someone on the telephone has mentioned
        self._changed_at: dict[str, int] = {}

    def handlers(self) -> Mapping[str, Handler]:
        return {
            LAMP_CHANGED: self._lamp_changed,
            _LOOK: self._look,
            ROUTE_ASKED: self._route_asked,
            _LOOK_AT_SIGNAL: self._look_at_signal,
            _ALL_WELL: self._all_well,
            "leaves": self._left,
            CVL_STORING: self._line_fails,
            STORING_SEEN: self._storing_seen,
            "report": self._told,
            "call": self._called,
            **dict.fromkeys(("mended", "repair"), self._mended),
        }

    def _notice(self, thing: str) -> None:
        if thing not in self._seen:
            self._seen.append(thing)
        if thing not in self._reported:
            self.owe(UNREPORTED.broken(thing, thing=thing), _TO_REPORT)

    def _line_fails(self, _: Event) -> None:
        self._notice(_CVL)

    def _storing_seen(self, event: Event) -> None:
        self._notice(event.thing)

    def _lamp_changed(self, event: Event) -> None:
        if not self.sight.faults_seen:
            return
        kind, _, name = event.thing.partition(" ")
        if kind == "lampje":
            if (
                self.plan.short(name).removesuffix(" CVL-post") in _WARNINGS
                and event.details["state"] != "dark"
            ):
                self._notice(event.thing)
            return
        thing, time = f"sectie {name}", _STEADY
        if kind != "bezetspoorlampje":
            wissel = self.sight.wissel_of(name.rpartition(" ")[0] if kind == "wissellampje" else name)
            thing = f"wissel {wissel}"
            time += self.plan.rules.wissel_time * len(self.plan.wissels[wissel].ends)
        self._changed_at[thing] = event.time
        self.sight.later(time, _LOOK, thing, since=str(event.time))

    def _left(self, event: Event) -> None:
        """A lamp that stays on behind a train does not change."""
        if self.sight.faults_seen:
            thing = f"sectie {event.details['section']}"
            self._changed_at[thing] = event.time
            self.sight.later(_STEADY, _LOOK, thing, since=str(event.time))

    def _look(self, event: Event) -> None:
        sight, (kind, _, name) = self.sight, event.thing.partition(" ")
        if sight.power_trouble or str(self._changed_at[event.thing]) != event.details["since"]:
            return
        if kind == "sectie":
            wrong = sight.is_falsely_occupied(name)
        else:
            cranked = any(
                self.box.outside.machines[e.name].crank_inserted for e in self.plan.wissels[name].ends
            )
            # At an onderpost the lamp also flashes while a command or its answer has not got through.
            lags = self.plan.station_of(name).onderpost and any(
                self.box.engine.is_up(f"{name} {lie}WCR") for lie in "NR"
            )
            wrong = sight.shows_undetected(name) and not (
                cranked or lags or sight.revision(name) or sight.is_clamped(name)
            )
        if wrong:
            self._notice(event.thing)

    def _route_asked(self, event: Event) -> None:
        if self.sight.faults_seen:
            tries = len(self.sight.attempts.by_signal[event.thing])
            self.sight.later(3 * _STEADY, _LOOK_AT_SIGNAL, event.thing, attempt=str(tries - 1))

    def _look_at_signal(self, event: Event) -> None:
        attempt = self.sight.attempts.by_signal[event.thing][int(event.details["attempt"])]
        if not attempt.cancelled and not attempt.cleared and self.sight.roads.holds(event.thing):
            self.sight.later(3 * _STEADY, _LOOK_AT_SIGNAL, event.thing, **event.details)
            return
        for thing, _ in self.box.faults.present():
            kind = thing.partition(" ")[0]
            if (
                kind in _OF_A_SIGNAL
                and f" {event.thing} " in f"{thing} "
                and (kind == "seinlampje" or not (attempt.cleared or attempt.cut_short))
            ):
                self._notice(f"sein {event.thing}")
            elif kind in ("grendel", "brug") and self.box.state(thing) == "locked":
                if self.sight.lamp(f"grendellampje {thing.partition(' ')[2]}") == "white flashing":
                    self._notice(thing)
            elif kind.startswith("CVL-") and self._is_unanswered(event.thing):
                self._notice(_CVL)

    def _is_unanswered(self, signal: str) -> bool:
        sight = self.sight
        locked = sight.shows_off(signal) or any(
            map(sight.shows_occupied, self.ways.sections(self.ways.behind(signal)))
        )
        return sight.is_set_remotely(signal) and not locked

    def _told(self, event: Event) -> None:
        self._told_of += self._subjects(event) if event.details.get("beeld") != "stoptonend" else []
        if event.details.get("beeld") == "gedoofd" and not self.sight.power_trouble:
            self._notice(f"sein {event.details['sein']}")
        signal = event.details.get("sein", "")
        broken = any(thing == f"sein {signal}" for thing, _ in self.box.faults.present())
        if event.details.get("beeld") == "stoptonend" and broken and signal not in self.plan.worked_signals:
            self._notice(f"sein {signal}")
        section = event.details.get("sectie", "")
        if event.details["form"] == "sectie bezet" and not self.sight.shows_occupied(section):
            self._notice(f"sectie {section}")

    def _subjects(self, event: Event) -> list[str]:
        """A lamp or a button stands for the signal, wissel or section that it belongs to."""
        subjects = []
        for field in ("sein", "sectie", "wissel", "lampje", "knop"):
            typed = event.details.get(field, "").removeprefix("lessenaar ")
            kind, _, name = typed.partition(" ") if field in ("lampje", "knop") else (field, "", typed)
            if kind.startswith(("wissel", "vergrendeling")):
                subjects.append(f"wissel {self.sight.wissel_of(name.removesuffix(' N').removesuffix(' R'))}")
            elif kind == "lampje":
                subjects.append(typed)
            else:
                subjects.append(f"{'sectie' if kind in ('sectie', 'bezetspoorlampje') else 'sein'} {name}")
        subjects += [f"{field} {event.details.get(field, '')}" for field in _BY_THEIR_OWN_NAME]
        return [subject for subject in subjects if not subject.endswith(" ")]

    def _called(self, event: Event) -> Breaches:
        if event.thing != CSP:
            return
        form, subjects = event.details["value"], self._subjects(event)
        if form in ("storing sein", "storing wissel", "storing sectie") and self._is_hasty(subjects[0]):
            yield ASSUMED.broken(subjects[0], thing=subjects[0])
        if form.removeprefix("storing ") in _WARNINGS:
            lamp = form.replace("storing", "lampje")
            subjects = [station.part(lamp) for station in self.plan.stations] + [f"{lamp} CVL-post"]
        elif form == "storing CVL":
            subjects = [_CVL]
        elif form == "storing overweg":
            melders = (
                m for m in self.plan.melders.values() if event.details["overweg"] in m.overwegen.values()
            )
            subjects += [thing for m in melders if (thing := f"storingsmelder {m.name}") in self._seen]
        subjects += [other for thing in subjects for other in self.sight.roads.same_storing(thing)]
        # The examiner cannot read free text, and takes it on trust.
        for thing in self._seen if form == "vrije tekst" else subjects:
            self._reported.append(thing)
            self.settle(UNREPORTED, thing)

    def _is_hasty(self, thing: str) -> bool:
        kind, _, name = thing.partition(" ")
        attempts = self.sight.attempts
        if thing in self._seen or thing in self._told_of or self.sight.power_trouble:
            return False
        if kind != "sein":
            return not self.sight.faults_seen and not (kind == "wissel" and self.sight.shows_undetected(name))
        if self.sight.faults_seen:
            return name in self.plan.worked_signals and attempts.last(name) is None
        return attempts.failed(name, on_sight=False) + attempts.failed(name, on_sight=True) < 2

    def _mended(self, _: Event) -> None:
        self.sight.later(0, _ALL_WELL, "")

    def _all_well(self, _: Event) -> None:
        """Once everything is mended, what goes wrong next is a new storing."""
        if not self.box.faults.present():
            self._reported.clear()
            self._seen.clear()
