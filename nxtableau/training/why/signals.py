"""Why a signal shows what it shows."""

from msgspec.structs import replace

from nxtableau.circuits.wiring import DARK
from nxtableau.names import choose
from nxtableau.plan import terminals
from nxtableau.plan.aspects import Aspect
from nxtableau.plan.parts import Lie
from nxtableau.plan.routes import Route
from nxtableau.training.examiner.text import Text
from nxtableau.training.why import asked, lamps, words
from nxtableau.training.why.aim import Aim, Way, axr_of, route_aim
from nxtableau.training.why.answer import Answer, Cause, Kind
from nxtableau.training.why.causes import UNEXPLAINED, Teller
from nxtableau.training.why.study import Study
from nxtableau.training.why.trail import Walk

_MOST_PATHS = 12  # that are tried between one signal and one exit

_RED = Text("sein {s} blijft rood", "sein {s} stays red")
_SHOWS = Text("sein {s} toont {aspect}", "sein {s} shows {aspect}")
_STILL = Text(
    "sein {s} toont na het herroepen nog {aspect}", "sein {s} still shows {aspect} after cancelling"
)
_NOT_THERE = Text("sein {s} kan niet naar {end} worden ingesteld", "sein {s} cannot be set to {end}")
_ALL_WELL = Text("{fact}: niets houdt het tegen", "{fact}: nothing holds it back")
_NOT_ASKED = Text("er is geen rijweg voor gevraagd", "no route has been asked from it")
_NO_CHOICE = Text(
    "{button} is gedrukt zonder eerst een keuzeknop te drukken",
    "{button} was pressed without a keuzeknop before it",
)
_CANCELLED = Text("de rijweg is herroepen", "its route has been cancelled")
_PASSED = Text(
    "het is afgereden, en er is nog geen nieuwe rijweg gevraagd",
    "a train has put it back, and no new route has been asked",
)
_NO_EINDKNOP = Text("er is nog geen eindknop gedrukt", "no eindknop has been pressed yet")
_NO_ROUTE = Text(
    "er bestaat geen rijweg van sein {s} naar {end}; wel naar {ends}",
    "there is no route from sein {s} to {end}, only to {ends}",
)
_ELSEWHERE = Text(
    "de rijweg van sein {s} naar {end} staat al; herroep die eerst",
    "its route to {end} is already set; cancel that first",
)
_NOT_THAT_WAY = Text("het kan niet met {way} worden bediend", "it cannot be worked with {way}")
_SIGHT_ONLY = Text(
    "de rijweg naar {end} kan alleen voor rijden op zicht worden ingesteld",
    "the route to {end} can be set only for driving on sight",
)
_NOT_AUTOMATIC = Text(
    "de rijweg naar {end} gaat over een omgelegd wissel, en kan dus niet automatisch",
    "the route to {end} is over a reverse wissel, so it cannot be automatic",
)
_AGAIN = Text(
    "de rijweg naar {end} is niet opgenomen; die kan nu wel, dus bedien {buttons} opnieuw",
    "the route to {end} was not taken; it can be now, so work {buttons} again",
)
_POSSIBLE = Text(
    "de rijweg naar {end} is niet gevraagd; die kan wel worden ingesteld",
    "the route to {end} has not been asked; it can be set",
)
_ON_SIGHT = Text("de rijweg is voor rijden op zicht ingesteld", "its route was set for driving on sight")
_SLOW = Text("de rijweg moet langzaam worden bereden", "its route must be taken slowly")
_NO_BETTER = Text("er volgt geen sein dat beter toelaat", "no signal follows that allows better")


class Signals:
    def __init__(self, study: Study, teller: Teller) -> None:
        self._study, self._teller = study, teller

    def exit_named(self, signal: str, typed: str) -> str:
        study = self._study
        ends = {exit.name for exit in study.map.exits.values()}
        there = [end for end in sorted(ends) if asked.parts(study, signal, end)]
        return choose(typed, there, f"the end of a route from sein {signal}", study.plan.abbreviations)

    def ask(self, s: str, end: str = "", way: Way | None = None) -> Answer:
        """About the route to `end`, or else the one that was asked."""
        study, name = self._study, terminals.signal(s)
        shown = study.engine.outputs[name]
        route = asked.standing(study, s)
        if shown == DARK:
            return lamps.ask(study, self._teller, name)
        fact = (_RED if shown == Aspect.RED else _SHOWS).fill(s=s, aspect=words.light(shown))
        if route and end and route.exit.name != asked.parts(study, s, end)[0][1]:
            cause = self._about(s, Kind.ROUTE, _ELSEWHERE, end=route.exit.name)
            return Answer(name, _NOT_THERE.fill(s=s, end=end), (cause,), (s, end))
        if shown not in (Aspect.RED, Aspect.WHITE) and not end:
            return self._off(s, shown, route)
        if s not in study.plan.worked_signals:
            return Answer(
                name, fact, self._trace(Aim(helps={(f"{s} HR", True)}, signal=s), f"{s} HR") or (UNEXPLAINED,)
            )
        if route and shown != Aspect.RED:
            return self._off(s, shown, route)
        end, causes = self._at_stop(s, route, end, way)
        return Answer(name, fact, causes, (s, end) if end else None)

    def _at_stop(
        self, s: str, route: Route | None, end: str, way: Way | None
    ) -> tuple[str, tuple[Cause, ...]]:
        study, worked = self._study, asked.way_worked(self._study, s)
        if route and worked:
            return route.exit.name, self._unless_passed(s, self._along(route, worked)) or (UNEXPLAINED,)
        if end:
            return end, self._towards(s, end, way or worked or Way.NORM, tried=False)
        attempts = asked.attempts(study)
        last = next((attempt for attempt in reversed(attempts) if attempt.signal == s), None)
        if not worked and (idle := self._idle(s, last, attempts)):
            return "", (idle,)
        way = worked or (last and last.way) or Way.NORM
        if last and last.end:
            return last.end, self._towards(s, last.end, way, tried=True)
        if worked:
            return "", (replace(self._about(s, Kind.NO_EINDKNOP, _NO_EINDKNOP), shown=self._end_buttons(s)),)
        return "", self._begin_only(s, way)

    def _unless_passed(self, s: str, causes: tuple[Cause, ...]) -> tuple[Cause, ...]:
        """An onderpost lets go of a command for the train before the hoofdpost hears of that."""
        last = asked.last_attempt(self._study, s)
        lost = any(cause.kind is Kind.COMMAND_LOST for cause in causes)
        if lost and last and last.way is not Way.AUT and asked.train_since(self._study, s, last.time):
            return (self._about(s, Kind.TRAIN_PASSED, _PASSED),)
        return causes

    def _idle(self, s: str, last: asked.Attempt | None, attempts: list[asked.Attempt]) -> Cause | None:
        """Why nothing is being asked of it, if that is so."""
        study, button = self._study, self._study.begin_button(s)
        if attempts and not attempts[-1].signal and study.end_button(attempts[-1].end) == button:
            return self._about(s, Kind.NOT_ASKED, _NO_CHOICE, button=button)
        if last is None or last.way is None:
            return self._about(s, Kind.NOT_ASKED, _CANCELLED if last else _NOT_ASKED)
        if asked.train_since(study, s, last.time):
            return self._about(s, Kind.TRAIN_PASSED, _PASSED)
        return None

    def _begin_only(self, s: str, way: Way) -> tuple[Cause, ...]:
        """The begin button did not hold. What stops that is the same for all its routes."""
        if not (routes := self._study.routes[s]):
            return (self._about(s, Kind.NOT_ASKED, _NOT_ASKED),)
        relay = f"{s} {'CGLPR' if way is Way.BS else 'GLPR'}"
        return self._not_wired(s, way) or self._trace(self._aim(routes[0], way), relay) or (UNEXPLAINED,)

    def _towards(self, s: str, end: str, way: Way, *, tried: bool) -> tuple[Cause, ...]:
        study = self._study
        if not (parts := asked.parts(study, s, end)):
            ends = ", ".join(sorted({route.exit.name for route in study.routes[s]}))
            cause = self._about(s, Kind.NO_SUCH_ROUTE, _NO_ROUTE, end=end, ends=ends)
            return (replace(cause, shown=self._end_buttons(s)),)
        routes = [self._path(begin, to, way) for begin, to in parts]
        if never := self._not_wired(s, way, routes[0]):
            return never
        if len(routes) > 1 and way is not Way.NORM:
            return (self._about(s, Kind.LAYOUT, _NOT_THAT_WAY, way=f"{way.name} + doorkoppelen"),)
        for route in routes[1:]:
            if blocking := self._blocking(route, way):
                return blocking
        choice = [f"keuzeknop {routes[0].begin.keuzeknoppen} {way.name}".replace("  ", " ")]
        begin = [*choice * study.box.panel.keuzeknoppen, study.begin_button(s)]
        buttons = [*begin * (not asked.way_worked(study, s)), study.end_button(end)]
        clause = (_AGAIN if tried else _POSSIBLE).fill(end=end, buttons=", ".join(buttons))
        return tuple(
            replace(cause, clause=clause, shown=tuple(buttons)) if cause.kind is Kind.PRESS else cause
            for cause in self._along(routes[0], way) or (UNEXPLAINED,)
        )

    def _not_wired(self, s: str, way: Way, route: Route | None = None) -> tuple[Cause, ...]:
        signal = self._study.plan.signals[s]
        if not {Way.NORM: True, Way.BS: signal.on_sight, Way.AUT: signal.automatic}[way]:
            return (self._about(s, Kind.LAYOUT, _NOT_THAT_WAY, way=way.name),)
        if route and way is not Way.BS and self._study.map.on_sight_only(route):
            return (self._about(s, Kind.LAYOUT, _SIGHT_ONLY, end=route.exit.name),)
        if route and way is Way.AUT and Lie.REVERSE in route.wissels.values():
            return (self._about(s, Kind.LAYOUT, _NOT_AUTOMATIC, end=route.exit.name),)
        return ()

    def _path(self, s: str, end: str, way: Way) -> Route:
        """The one that the voorbereiding would take: the preferred one, unless only another is free."""
        paths = [route for route in self._study.routes[s] if route.exit.name == end][:_MOST_PATHS]
        free = (p for p in paths if not self._not_wired(s, way, p) and not self._blocking(p, way))
        return next(free, paths[0]) if len(paths) > 1 else paths[0]

    def _blocking(self, route: Route, way: Way) -> tuple[Cause, ...]:
        if self._study.up(axr_of(route)) and asked.standing(self._study, route.begin.name) is route:
            return ()
        causes = self._trace(self._aim(route, way), axr_of(route))
        return tuple(
            cause for cause in causes if cause.kind not in (Kind.PRESS, Kind.MOVING, Kind.STOP_OR_DOOR)
        )

    def _along(self, route: Route, way: Way) -> tuple[Cause, ...]:
        on_sight = way is Way.BS or route.begin.on_sight_until
        return self._trace(self._aim(route, way), f"{route.begin.name} {'GR' if on_sight else 'HR'}")

    def _off(self, s: str, shown: str, route: Route | None) -> Answer:
        """Why it shows no better, or why it has not gone back."""
        study, name, aspect = self._study, terminals.signal(s), words.light(shown)
        fact, ends = _SHOWS.fill(s=s, aspect=aspect), (s, route.exit.name) if route else None
        last = asked.last_attempt(study, s)
        if s in study.plan.worked_signals and (not asked.way_worked(study, s) or (last and last.way is None)):
            holding = next(filter(study.up, (f"{s} {code}" for code in ("GLPR", "CGLPR", "HR"))), f"{s} GR")
            causes = self._trace(Aim(signal=s), holding)
            # An ordinary hold on the button means that it was set anew since, by doorkoppelen.
            if causes and not (
                holding.endswith("GLPR") and self._is_at_rest(study.begin_button(s), causes[0])
            ):
                return Answer(name, _STILL.fill(s=s, aspect=aspect), causes, ends)
        if shown == Aspect.GREEN:
            return Answer(name, _ALL_WELL.fill(fact=fact), (), ends)
        if study.up(f"{s} CGLPR"):
            return Answer(name, fact, (self._about(s, Kind.LAYOUT, _ON_SIGHT),), ends)
        if shown == Aspect.GREEN_FLASHING:
            return Answer(name, fact, (self._about(s, Kind.LAYOUT, _SLOW),), ends)
        aim = self._aim(route, asked.way_worked(study, s) or Way.NORM) if route else Aim(signal=s)
        aim.helps |= {(f"{s} DR", True), (f"{s} DFR", True)}
        better = ("HR",) if shown == Aspect.ON_SIGHT else ("DR", "DFR")
        for relay in filter(study.network.relays.__contains__, (f"{s} {code}" for code in better)):
            if (causes := self._trace(aim, relay)) and causes[0].kind is not Kind.RELAY:
                return Answer(name, fact, causes, ends)
        return Answer(name, fact, (self._about(s, Kind.LAYOUT, _NO_BETTER),), ends)

    def _is_at_rest(self, button: str, cause: Cause) -> bool:
        desk = self._study.box.desk
        at_rest = desk.positions[button] == desk.controls[button].rest
        return at_rest and cause.kind in (Kind.SWITCH, Kind.PRESS, Kind.RELAY)

    def _aim(self, route: Route, way: Way) -> Aim:
        entered_by = self._study.locks.entered_by
        locks = (entered_by[turn.step] for turn in route.turns if turn.step in entered_by)
        aim = route_aim(self._study.plan, route, way, locks)
        if self._study.up(axr_of(route)) and not asked.standing(self._study, route.begin.name):
            del aim.fixed[axr_of(route)]  # it is up for another route to the same place
        return aim

    def _trace(self, aim: Aim, relay: str) -> tuple[Cause, ...]:
        return self._teller.causes(aim, Walk(self._study, aim).from_relay(relay))

    def _about(self, s: str, kind: Kind, clause: Text, **values: str) -> Cause:
        return Cause(kind, clause.fill(s=s, **values))

    def _end_buttons(self, s: str) -> tuple[str, ...]:
        return tuple(dict.fromkeys(self._study.end_button(r.exit.name) for r in self._study.routes[s]))
