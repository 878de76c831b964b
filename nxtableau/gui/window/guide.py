"""The guided first route. It follows the state of the box, so no slip can put it out of step."""

from msgspec.structs import replace
from PySide6.QtCore import QCoreApplication

from nxtableau.circuits.wiring import SOUNDING
from nxtableau.gui.frame import guide as frame_guide
from nxtableau.gui.window.coach import Coach
from nxtableau.names import Refused
from nxtableau.plan.graph import Plan
from nxtableau.plan.parts import End, EndKind, Lie
from nxtableau.plan.routes import Route, RouteMap
from nxtableau.plan.timetable import Service, Timetable
from nxtableau.training.scenario import Scenario
from nxtableau.units import MINUTE, SECOND

_NUMBER = "4401"
_HASTE = 15
_DEPARTS = 30 * MINUTE  # so that its driver has no reason to ring
_Advice = tuple[str, str, list[str]]  # heading, text, and the things to point at


def first_route(plan: Plan) -> tuple[End, Route] | None:
    """An ordinary route from an entry signal; at best one to a platform, with a wissel to run."""
    routes = RouteMap(plan)
    entries = {plan.signal_after(plan.open_line(end.step)[-1]): end for end in plan.ends.values()}
    fit = [
        route
        for route in routes.routes()
        if route.preferred and route.begin.name in routes.announced and not routes.on_sight_only(route)
    ]

    third_button = {signal for buttons in plan.stop_buttons.values() for signal in buttons.signals}

    def merit(route: Route) -> tuple[bool, ...]:
        return (
            entries[route.begin].kind is not EndKind.EXIT,
            route.begin.name not in third_button,
            Lie.REVERSE in route.wissels.values(),
            _platform(plan, route) is not None,
        )

    best = max(fit, key=merit, default=None)
    return (entries[best.begin], best) if best else None


def _platform(plan: Plan, route: Route) -> str | None:
    return next(filter(None, (plan.track(turn.step).platform for turn in route.turns)), None)


def with_first_train(scenario: Scenario) -> Scenario:
    """The station with just the one train. Raises Refused if it has no route to teach."""
    found = first_route(scenario.plan)
    if found is None:
        raise Refused(QCoreApplication.translate("Guide", "No train can announce itself at this station."))
    end, route = found
    platform, enters = _platform(scenario.plan, route), 5 * SECOND
    onward = scenario.plan.reachable(route.turns[-1].step)
    goals = (scenario.plan.ends.get(service.destination or "") for service in scenario.timetable.services)
    goal = next((goal.name for goal in goals if goal and goal.step.reversed in onward), None)
    train = Service(_NUMBER, end.name, goal, enters, platform, _DEPARTS if platform else None)
    timetable = Timetable(scenario.timetable.start, (train,))
    return replace(
        scenario, timetable=timetable, briefing="", english_briefing="", events=(), steps=(), goals=()
    )


class Guide(Coach):
    lines = 2

    def begin(self) -> None:
        self._box = box = self.session.box
        found = first_route(box.plan)
        assert found
        self._route = found[1]
        self._signal, end = self._route.begin.name, self._route.exit.name
        self._begin = f"{'seinknop' if box.panel.keuzeknoppen else 'beginknop'} {self._signal}"
        self._end = f"eindknop {end}" if f"eindknop {end}" in box.desk.controls else f"seinknop {end}"
        self._set = f"{self._route.begin.keuzeknoppen} ".lstrip()  # a large panel has several sets
        self._shown: _Advice | None = None
        self.session.changed.connect(self._refresh)
        self._refresh()

    def _refresh(self) -> None:
        self.session.haste = _HASTE if self._is_far_off() else 1
        advice = self._advice()
        same_step = self._shown is not None and advice[0] == self._shown[0]
        if advice != self._shown and not (same_step and self._relays_are_moving()):
            self._shown = heading, text, things = advice
            text = text.format(train=_NUMBER, signal=self._signal, begin=self._begin, end=self._end)
            leave = self.tr("Start the shift") if self._train_is_in() else self.tr("Skip the guide")
            self.say(heading, text, (leave, self.finished.emit), urge=self._train_is_in())
            self.panels.highlight(things)
            if self._train_is_in():
                self.has_taught.emit()

    def _advice(self) -> _Advice:
        box = self._box
        if box.frame:
            return frame_guide.advice(box, frame_guide.straat_of(box, self._route))
        if self._train_is_in():
            return self._after_the_signal()
        if box.engine.is_up(f"{self._signal} GKR"):
            text = self.tr(
                "The route is locked, and the yellow lamp says that sein {signal} is off. "
                "Watch train {train} come in; the buttons beside the clock make time go faster."
            )
            return self._step(4, self.tr("the signal is off")), text, [f"seinlampje {self._signal}"]
        if stray := next(
            (s for s in box.plan.worked_signals if s != self._signal and self._is_begun(s)), None
        ):
            return self._take_back(stray)
        if self._is_begun(self._signal):
            return self._after_the_begin()
        return self._before_the_begin()

    def _before_the_begin(self) -> _Advice:
        box, heading = self._box, self._step(2, self.tr("where the route begins"))
        if box.panel.keuzeknoppen and box.engine.is_up(f"{self._set}NORM PBSR"):
            text = self.tr("NORM is lit. Now click {begin}, the signal where the train comes in.")
            return heading, text, [self._begin]
        if not self._is_announced():
            text = self.tr("You are the treindienstleider. Train {train} is on its way to sein {signal}.")
            return self.tr("Your first route"), text, []
        if box.engine.outputs.get("zoemer") == SOUNDING:
            text = self.tr(
                "The buzzer sounds and aankondigingsknop {signal} is lit: train {train} is coming. "
                "Click that button to stop the buzzer."
            )
            return (
                self._step(1, self.tr("a train announces itself")),
                text,
                [f"aankondigingsknop {self._signal}"],
            )
        if box.panel.keuzeknoppen:
            text = self.tr("First say what kind of route you want: click keuzeknop NORM, for a normal one.")
            return heading, text, [f"keuzeknop {self._set}NORM"]
        text = self.tr("A route is set with two buttons. Click {begin}, the signal where the train comes in.")
        return heading, text, [self._begin]

    def _after_the_begin(self) -> _Advice:
        box, heading = self._box, self._step(3, self.tr("where the route ends"))
        keys = {f"wisselsleutel {box.plan.wissel_ends[end].wissel}" for end in self._route.wissels}
        if laid := sorted(key for key in keys if box.desk.positions[key] != "middle"):
            text = self.tr("A wisselsleutel holds its wissel where it is. Put it back in the middle.")
            return heading, text, laid
        locked = [end for end in self._route.wissels if not box.engine.is_up(f"{end} LR")]
        if any(machine.running for machine in box.outside.machines.values()) or (
            locked and len(locked) == len(self._route.wissels)
        ):
            return heading, self.tr("The relays have found the route. Its wissels run and are locked."), []
        if locked:
            text = self.tr("A route that was taken back is held for a while. Wait, and then click {end}.")
            return heading, text, [self._end]
        text = self.tr("The red lamp says that sein {signal} is chosen. Click {end}, where the route ends.")
        return heading, text, [self._end]

    def _take_back(self, signal: str) -> _Advice:
        heading = self.tr("That was another signal")
        if not self._box.panel.keuzeknoppen:
            knob = f"beginknop {signal}"
            if self._box.desk.positions[knob] in ("up", "down"):
                return heading, self.tr("No harm done. Turn the marked beginknop back to the middle."), [knob]
            text = self.tr("No harm done. Pull the marked beginknop: click it with the right mouse button.")
            return heading, text, [knob]
        text = self.tr("No harm done. Click keuzeknop HERR and then the marked seinknop, to take it back.")
        herr = f"{self._box.plan.signals[signal].keuzeknoppen} HERR".lstrip()
        return heading, text, [f"keuzeknop {herr}", f"seinknop {signal}"]

    def _after_the_signal(self) -> _Advice:
        locked = any(not self._box.engine.is_up(f"{end} LR") for end in self._route.wissels)
        if locked and self._box.state(f"trein {_NUMBER}") == "moving":  # it may stop on a wissel
            text = self.tr(
                "The train has put sein {signal} back to stop. "
                "The lamps in the track follow it, and each wissel comes free behind it."
            )
            return self._step(5, self.tr("the train comes in")), text, []
        text = self.tr(
            "Every route is set like this one. Point at any button or lamp, or press F1, to see what it is. "
            "In the shift, the list below tells which trains are due and where they must go."
        )
        return self.tr("That was your first route"), text, []

    def _step(self, number: int, title: str) -> str:
        return self.tr("Step {number} of 5: {title}").format(number=number, title=title)

    def _relays_are_moving(self) -> bool:
        """Halfway through their work they would suggest the wrong advice."""
        box = self._box
        return any(
            due and due < box.now + SECOND // 4 for due in map(box.engine.moves_at, box.network.relays)
        )

    def _is_announced(self) -> bool:
        return any(self._box.engine.is_up(f"{self._signal} {relay}") for relay in ("AKR", "AKSR"))

    def _is_far_off(self) -> bool:
        """On a long open line, where there is nothing to do but wait for it."""
        box = self._box
        under_way = not box.frame and _NUMBER not in box.traffic.due and not self._train_is_in()
        return under_way and not (self._is_announced() or self._is_begun(self._signal))

    def _is_begun(self, signal: str) -> bool:
        return any(self._box.engine.is_up(f"{signal} {relay}") for relay in ("GLPR", "CGLPR"))

    def _train_is_in(self) -> bool:
        if self._box.frame:
            return frame_guide.is_done(self._box, frame_guide.straat_of(self._box, self._route))
        return any(
            event.details["signal"] == self._signal for event in self._box.log.of_kind("signal passed")
        )
