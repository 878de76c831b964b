"""The wisselsleutels: II (20) and I (6)."""

from collections.abc import Mapping
from functools import partial

from nxtableau.circuits.controls import MIDDLE
from nxtableau.field.events import Event
from nxtableau.plan.parts import Lie
from nxtableau.plan.routes import Route
from nxtableau.training.examiner.attempts import ROUTE_ASKED
from nxtableau.training.examiner.debrief import Severity
from nxtableau.training.examiner.rule import Breaches, Handler, Judge, Rule
from nxtableau.training.examiner.sight import CONTROL_MOVED, Sight
from nxtableau.training.examiner.text import Text
from nxtableau.training.examiner.ways import KEY_FOR
from nxtableau.units import MINUTE, SECOND

LOCKED = Rule(
    "key while locked",
    "II (20)",
    Severity.FAULT,
    Text("Wisselsleutel bij vastgelegd wissel", "Key thrown while the wissel is locked"),
    Text(
        "{key} werd uit de middenstand gelegd terwijl het tableau het wissel vastgelegd toonde.",
        "{key} was taken from the middle while the panel showed the wissel locked.",
    ),
    Text(
        "Herroep eerst de rijweg, of wacht tot het vergrendelingslampje dooft.",
        "First take the route back, or wait until the vergrendelingslampje goes out.",
    ),
)
NO_REASON = Rule(
    "key without reason",
    "II (20)",
    Severity.MINOR,
    Text("Wisselsleutel zonder reden", "Key used without a reason"),
    Text("{key} werd zonder reden gebruikt.", "{key} was used without a reason."),
    Text(
        "De sleutel is er voor werkzaamheden, storing, slecht gedetecteerde voertuigen, het afdwingen van"
        " een rijweg en het terugleggen volgens het BVS. Anders stuurt de rijweg de wissels.",
        "A key is for works, a storing, badly detected vehicles, forcing one of several routes, and "
        "putting back as the BVS asks. Otherwise the route throws the wissels.",
    ),
)
NOT_BACK = Rule(
    "wissel not back to normal",
    "I (6)",
    Severity.MINOR,
    Text("Wissel niet teruggelegd", "Wissel not put back"),
    Text("{wissel} bleef na de beweging omgelegd liggen.", "{wissel} was left reversed after the movement."),
    Text(
        "Het BVS vraagt dit wissel met de sleutel in de normale stand terug te brengen.",
        "The BVS asks for this wissel to be put back to normal with its key.",
    ),
)
_PASSING_THROUGH = 300  # ms in the middle, on the way from one side to the other
_TO_PUT_BACK = 3 * MINUTE
_LOOK = "look at wissel"


class Keys(Judge):
    """A reason for a key may show only afterwards, so it is judged when it goes back."""

    rules = (LOCKED, NO_REASON, NOT_BACK)

    def __init__(self, sight: Sight) -> None:
        super().__init__(sight)
        self._unexplained: dict[str, int] = {}  # wissel: the count of faults when its key was thrown
        for name, wissel in self.plan.wissels.items():
            if wissel.return_to_normal:
                for end in wissel.ends:
                    for lamp in (f"vergrendelingslampje {end.name}", f"wissellampje {end.name} R"):
                        if lamp in self.box.network.outputs:
                            self.box.engine.watch(lamp, partial(self._lamp_changed, name))

    def handlers(self) -> Mapping[str, Handler]:
        return {
            CONTROL_MOVED: self._moved,
            ROUTE_ASKED: self._route_asked,
            "understood: lastgeving STS": self._all_explained,
            "understood: klemmen": self._all_explained,
            "report": self._reconsider,
            "TSO": self._all_explained,
            _LOOK: self._look,
        }

    def _moved(self, event: Event) -> Breaches:
        kind, _, wissel = event.thing.partition(" ")
        was, position = event.details["was"], event.details["position"]
        if kind != "wisselsleutel" or was == position:
            return
        if position == MIDDLE:
            if self._unexplained.pop(wissel, None) == self.sight.faults_seen and not self._has_reason(wissel):
                yield NO_REASON.broken(event.thing, key=event.thing)
            return
        from_rest = int(event.details["rested"]) > _PASSING_THROUGH
        if from_rest and self.sight.shows_locked(wissel) and not self._cannot_wait(wissel, position):
            yield LOCKED.broken(event.thing, key=event.thing)
        elif not self._has_reason(wissel):
            self._unexplained[wissel] = self.sight.faults_seen

    def _cannot_wait(self, wissel: str, position: str) -> bool:
        """A storing or a standing train can hold the lamp on, and II (24) still wants the key."""
        sight, ends = self.sight, self.plan.wissels[wissel].ends
        lie = self.box.outside.machines[ends[0].name].lie
        if self._follows_another_key(wissel, position):
            return True
        if lie and KEY_FOR[lie] != position and not sight.shows_undetected(wissel):
            return False
        if any(map(sight.attempts.is_pending, self.plan.worked_signals)) and not sight.power_trouble:
            return any(sight.shows_occupied(end.section) for end in ends)
        stuck = any(map(sight.is_falsely_occupied, self.plan.sections))
        held = any(d.needs_permission for d in self.box.traffic.drivers.values())
        return sight.power_trouble or stuck or held

    def _follows_another_key(self, wissel: str, position: str) -> bool:
        """The key of a wissel lights the lamp of its eiswissel too, and II (24) b wants both keys."""
        return any(
            (need.other, KEY_FOR[need.other_lie]) == (wissel, position)
            and self.ways.key(self.plan.wissel_ends[need.end].wissel) == KEY_FOR[need.lie]
            for need in self.plan.requirements
        )

    def _has_reason(self, wissel: str) -> bool:
        sight, traffic = self.sight, self.box.traffic
        return bool(
            sight.out_of_the_ordinary
            or sight.is_marked(wissel)
            or sight.is_clamped(wissel)
            or self.plan.wissels[wissel].return_to_normal
            or any(map(traffic.knows, sight.unreliable))
            or any(not service.reliable_detection for service in traffic.timetable.services)
            or self._mended_just_now()
        )

    def _mended_just_now(self) -> bool:
        """A wissel may be tried after a storing."""
        ended = self.box.log.of_kind("mended", "repair", "fault ends", "cranking ends")
        return bool(ended) and self.box.now - ended[-1].time < 10 * MINUTE

    def _route_asked(self, event: Event) -> None:
        attempt = self.sight.attempts.last(event.thing)
        if self._unexplained and attempt:
            routes = self._parts(event.thing, attempt.end, set())
            has_choice = len(routes) > len({route.begin.name for route in routes})
            for route in routes if has_choice else ():
                for wissel in self.ways.lies(route.turns):
                    self._unexplained.pop(wissel, None)

    def _parts(self, signal: str, end: str, seen: set[str]) -> list[Route]:
        """The routes that lead to this eindknop, also by doorkoppelen."""
        seen.add(signal)
        parts: list[Route] = []
        for route in self.ways.routes[signal]:
            name = route.exit.name
            if (
                name not in seen
                and name != end
                and name in self.plan.signals
                and self.plan.signals[name].doorkoppelen
            ):
                parts += self._parts(name, end, seen)
            if name == end or any(part.begin.name == name for part in parts):
                parts.append(route)
        return parts

    def _all_explained(self, _: Event) -> None:
        self._unexplained.clear()

    def _reconsider(self, _: Event) -> None:
        self._unexplained = {name: n for name, n in self._unexplained.items() if not self._has_reason(name)}

    def _lamp_changed(self, wissel: str, _lamp: str, _state: str) -> None:
        self.sight.later(SECOND, _LOOK, wissel)

    def _look(self, event: Event) -> None:
        wissel, thing = event.thing, f"wissel {event.thing}"
        reversed_ = self.box.outside.machines[self.plan.wissels[wissel].ends[0].name].lie is Lie.REVERSE
        if reversed_ and not (self.sight.shows_locked(wissel) or self.sight.shows_undetected(wissel)):
            self.owe(NOT_BACK.broken(thing, wissel=thing), _TO_PUT_BACK)
        else:
            self.settle(NOT_BACK, thing)

    def owed(self) -> Breaches:
        yield from super().owed()
        for wissel, faults in self._unexplained.items():
            if faults == self.sight.faults_seen and not self._has_reason(wissel):
                yield NO_REASON.broken(f"wisselsleutel {wissel}", key=f"wisselsleutel {wissel}")
