"""The way in: a question by the name of a thing."""

from functools import partial

from nxtableau.circuits.signalering import DESK
from nxtableau.names import Directory, Refused, choose, key
from nxtableau.training.box import Box
from nxtableau.training.examiner.text import Text
from nxtableau.training.things import Thing
from nxtableau.training.why import asked, controls, equipment, lamps, wissels
from nxtableau.training.why.aim import Aim, Way
from nxtableau.training.why.answer import Answer, Cause, Kind
from nxtableau.training.why.causes import Teller
from nxtableau.training.why.frame import on_frame
from nxtableau.training.why.signals import Signals
from nxtableau.training.why.study import Study
from nxtableau.training.why.trail import Walk

_DID_NOTHING = Text("{name} heeft niets gedaan", "{name} did nothing")
_NO_BEGIN = Text(
    "er is niet eerst een begin van een rijweg bediend", "no begin of a route was worked before it"
)
_NOT_PRESSED = Text("{name} is niet gedrukt", "{name} has not been pressed")
_LAGS = Text("het tableau toont sein {s} anders dan het is", "the panel does not show sein {s} as it is")


class Why:
    """Asking changes nothing in the box. `discreet` is for practice: it never names a fault."""

    def __init__(self, box: Box, *, discreet: bool = False) -> None:
        self._box, self._discreet = box, discreet
        self._study = Study(box)
        plan = box.plan
        outside = [f"wissel {name}" for name in (*plan.wissels, *plan.blades)]
        outside += [f"overweg {name}" for name in plan.overwegen]
        outside += [f"sectie {name}" for name in plan.sections]
        outside += [f"{'brug' if g.bridge else 'grendel'} {name}" for name, g in plan.grendels.items()]
        known = (
            *box.network.outputs,
            *box.desk.controls,
            *outside,
            *(f"relais {r}" for r in box.network.relays),
        )
        self.subjects = Directory(
            "signal, lamp, wissel or button called", ((n, n) for n in known), plan.abbreviations
        )

    def begin_button(self, signal: str) -> str:
        return self._study.begin_button(signal)

    def last_worked(self) -> str | None:
        done = (action.thing for _, action in reversed(self._box.actions) if "mark" not in action.verb)
        return next((name for name in done if name in self._box.desk.controls), None)

    def ask(self, typed: str, to: str = "", way: str = "") -> Answer:
        """`to` and `way` (NORM, BS or AUT) ask about that route of a signal. Raises Refused."""
        name, teller = self._meant(typed), Teller(self._study, discreet=self._discreet)
        kind, _, element = name.removeprefix(DESK).partition(" ")
        return teller.with_notes(self._answer(teller, name, to, way), self._parts(name, kind, element))

    def _meant(self, typed: str) -> str:
        """A number alone will do if only one thing outside has it."""
        named = (f"{kind} {typed}" for kind in ("sein", "wissel", "sectie", "overweg", "grendel", "brug"))
        meant = [typed] if typed in self.subjects else [name for name in named if name in self.subjects]
        if len(meant) > 1:
            raise Refused(f"several things are called '{typed}'. Write one of: {', '.join(meant)}.")
        return self.subjects.find(meant[0] if meant else typed)[0]

    def _parts(self, name: str, kind: str, element: str) -> set[str]:
        """The things whose faults bear on it."""
        plan = self._study.plan
        wissel = plan.blades[element].wissel if element in plan.blades else element
        if kind in ("wissel", "wisselsleutel") and wissel in plan.wissels:
            return {f"wisselsleutel {wissel}", *(f"wissel {end.name}" for end in plan.wissels[wissel].ends)}
        return {name, f"sectie {element}"} if kind == "bezetspoorlampje" else {name}

    def _answer(self, teller: Teller, name: str, to: str, way: str) -> Answer:
        if locking := on_frame(self._box, name):
            return locking
        study = self._study
        kind, _, element = name.removeprefix(DESK).partition(" ")
        is_signal = kind in ("sein", "beginknop", "seinknop", "seinlampje")
        if (
            is_signal
            and element in study.plan.worked_signals
            and f"{element} BGZR" not in study.network.relays
        ):
            return Answer(name, equipment.NO_CIRCUIT.fill(name=name))
        if to or way:
            if not (to and is_signal and element in study.plan.worked_signals):
                raise Refused("a route runs from a worked signal to an end. Name both, such as sein 4 to 14.")
            signals = Signals(study, teller)
            chosen = Way[choose(way, Way.__members__, "a way to work a signal")] if way else None
            return signals.ask(element, signals.exit_named(element, to), chosen)
        if kind in ("eindknop", "seinknop") and (answer := self._as_end(teller, name, element)):
            return answer
        if is_signal:
            return self._signal(teller, name, kind, element)
        return self._other(teller, name, kind, element)

    def _as_end(self, teller: Teller, name: str, end: str) -> Answer | None:
        """None for a seinknop, unless the last thing done was to end a route with it."""
        study = self._study
        attempts = asked.attempts(study)[-1 if name.startswith("seinknop") else 0 :]
        last = next((attempt for attempt in reversed(attempts) if attempt.end == end), None)
        if last and last.signal:
            return Signals(study, teller).ask(last.signal)
        if name.startswith("seinknop"):
            return None
        if last is None:
            return Answer(name, _NOT_PRESSED.fill(name=name))
        return Answer(name, _DID_NOTHING.fill(name=name), (Cause(Kind.NOT_ASKED, _NO_BEGIN),))

    def _signal(self, teller: Teller, name: str, kind: str, s: str) -> Answer:
        """Asked on the panel, a lamp that misleads comes before the signal itself."""
        study = self._study
        lamp = name if kind == "seinlampje" else f"seinlampje {s}"
        if kind != "sein" and lamp in study.network.outputs:
            if study.engine.outputs[lamp] == "dark" and lamps.failing(study, teller, lamp):
                return lamps.ask(study, teller, lamp)
            if study.up(f"{s} GKR") != (study.up(f"{s} HR") or study.up(f"{s} GR")):
                aim = Aim(signal=s)
                causes = teller.causes(aim, Walk(study, aim).from_relay(f"{s} GKR"))
                return Answer(name, _LAGS.fill(s=s), causes)
        return Signals(study, teller).ask(s)

    def _other(self, teller: Teller, name: str, kind: str, element: str) -> Answer:
        study, plan = self._study, self._study.plan
        blade = plan.blades.get(element) if kind in ("wissel", "wisselstandwijzer") else None
        wissel = blade.wissel if blade else element if kind in ("wissel", "wisselsleutel") else ""
        if f"{wissel} WZKR" in study.network.relays:
            return wissels.ask(study, teller, wissel)
        if name in study.box.desk.controls:
            return controls.ask(study, teller, study.box.desk.controls[name])
        if name in study.network.outputs:
            return lamps.ask(study, teller, name)
        if kind == "sectie" and f"bezetspoorlampje {element}" in study.network.outputs:
            return lamps.ask(study, teller, f"bezetspoorlampje {element}")
        return equipment.ask(study, teller, name)


def scripted(box: Box, question: str) -> tuple[str, Thing]:
    """For scenarios: `why sein 4` or `why sein 4 to 14`, whose states are the kinds of its causes."""
    typed, _, to = key(question).removeprefix("why ").partition(" to ")
    why = Why(box)
    name = why.subjects.find(typed)[0]
    why.ask(name, to)  # refuses a route that does not exist while the file is being read
    return f"why {name}{' to ' * bool(to)}{to}", Thing(tuple(Kind), partial(_kinds, why, name, to))


def _kinds(why: Why, name: str, to: str) -> list[str]:
    return list(why.ask(name, to).kinds)
