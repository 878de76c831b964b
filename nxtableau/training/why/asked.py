"""Which route a signal was asked for: from its relays if it stands, else from the buttons pressed."""

from msgspec import Struct

from nxtableau.circuits.controls import DOWN, UP
from nxtableau.plan.routes import Route
from nxtableau.training.actions import Action
from nxtableau.training.why.aim import Way, axr_of, command_relay
from nxtableau.training.why.study import Study

_PRESSES = ("press", "hold")
_TURNS = {UP: Way.AUT, DOWN: Way.BS}
_REMEMBERED = 400  # actions


class Attempt(Struct, frozen=True):
    """One use of a begin button. Without a `way` it was to cancel."""

    signal: str
    way: Way | None
    time: int
    end: str = ""


def standing(study: Study, signal: str) -> Route | None:
    for route in study.routes[signal] if way_worked(study, signal) else ():
        commands = (command_relay(turn.wissel, turn.lie) for turn in route.turns if turn.wissel)
        if study.up(axr_of(route)) and all(map(study.up, commands)):
            return route
    return None


def way_worked(study: Study, signal: str) -> Way | None:
    if study.up(f"{signal} CGLPR"):
        return Way.BS
    if study.up(f"{signal} GLPR"):
        return Way.AUT if study.up(f"{signal} LUPR") else Way.NORM
    return None


def attempts(study: Study) -> list[Attempt]:
    """Oldest first. An end button goes with the begin button before it; one without has no `signal`."""
    found: list[Attempt] = []
    choices: dict[str, str] = {}  # by set of keuzeknoppen
    for time, action in study.box.actions[-_REMEMBERED:]:
        kind, _, name = action.thing.partition(" ")
        pressed = action.verb in _PRESSES
        signal = study.plan.signals.get(name)
        if kind == "keuzeknop" and pressed:
            group, _, choice = name.rpartition(" ")
            choices[group] = choice
        elif kind == "beginknop" and action.verb not in ("mark", "unmark", "release"):
            found.append(Attempt(name, _way_of(action), time))
        elif kind == "seinknop" and pressed and signal and signal.keuzeknoppen in choices:
            found.append(Attempt(name, Way.__members__.get(choices.pop(signal.keuzeknoppen)), time))
        elif kind in ("eindknop", "seinknop") and pressed:
            found.append(_ended(study, found, name, time))
    return found


def last_attempt(study: Study, signal: str) -> Attempt | None:
    return next((attempt for attempt in reversed(attempts(study)) if attempt.signal == signal), None)


def _way_of(action: Action) -> Way | None:
    return Way.NORM if action.verb in _PRESSES else _TURNS.get(action.value)


def _ended(study: Study, earlier: list[Attempt], end: str, time: int) -> Attempt:
    """Several signals may be waiting; the latest that has a route there is meant, or else the latest."""
    latest = {attempt.signal: attempt for attempt in earlier if attempt.signal}
    waiting = [a for a in latest.values() if a.way and not _is_done(study, a, end)]
    waiting.sort(key=lambda a: (bool(parts(study, a.signal, end)), a.time))
    if not waiting:
        return Attempt("", None, time, end)
    return Attempt(waiting[-1].signal, waiting[-1].way, waiting[-1].time, end)


def _is_done(study: Study, attempt: Attempt, end: str) -> bool:
    """It has had its end button, and is not still waiting for a better one."""
    if not attempt.end or attempt.end == end:
        return False
    return not way_worked(study, attempt.signal) or standing(study, attempt.signal) is not None


def parts(study: Study, signal: str, end: str, passed: tuple[str, ...] = ()) -> list[tuple[str, str]]:
    """The begin and end of each route from here to there: several where they are doorgekoppeld."""
    exits = {route.exit.name: route.exit for route in study.routes[signal]}
    if end in exits:
        return [(signal, end)]
    for name, exit in exits.items():
        couples = exit.at_worked_signal and study.plan.signals[name].doorkoppelen and name not in passed
        if couples and (rest := parts(study, name, end, (*passed, signal))):
            return [(signal, name), *rest]
    return []


def train_since(study: Study, signal: str, time: int) -> bool:
    """Whether something has entered the first section, which puts a signal back."""
    first = study.plan.track(study.plan.signals[signal].step).section
    for event in reversed(study.box.log.events):
        if event.time < time:
            break
        if event.kind == "enters" and event.details["section"] == first:
            return True
    return False
