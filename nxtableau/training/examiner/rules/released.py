"""What is handed over to someone outside: grendels and bridges, II (18), and shunting areas, II (28)."""

from collections.abc import Iterable, Iterator, Mapping

from msgspec import Struct

from nxtableau.circuits.controls import DOWN
from nxtableau.field.events import Event
from nxtableau.plan.graph import Plan
from nxtableau.training.examiner.debrief import Severity
from nxtableau.training.examiner.rule import Breaches, Handler, Judge, Rule
from nxtableau.training.examiner.sight import CONTROL_MOVED, Sight
from nxtableau.training.examiner.text import Text
from nxtableau.units import MINUTE

UNDER_RED = Rule(
    "released under the red lamp",
    "II (18)",
    Severity.FAULT,
    Text("Vrijgegeven bij rood licht", "Released while the red lamp burns"),
    Text(
        "{control} werd omgelegd terwijl er rood licht in brandde.",
        "{control} was turned while its red lamp was burning.",
    ),
    Text(
        "Wacht tot het rode licht dooft. Anders gaat de vrijgave vanzelf in zodra de rijweg vrijkomt.",
        "Wait until the red lamp goes out. Otherwise the release takes effect as soon as the route is free.",
    ),
)
BACK_TOO_SOON = Rule(
    "knob back before it is locked",
    "II (18)",
    Severity.FAULT,
    Text("Knop te vroeg teruggedraaid", "Knob turned back too soon"),
    Text(
        "{control} werd teruggedraaid terwijl er buiten nog niet gegrendeld was.",
        "{control} was turned back while things were still unlocked outside.",
    ),
    Text(
        "Draai de knop pas terug als het witte licht weer knippert: dan is er gegrendeld.",
        "Turn the knob back only when its white lamp flashes again: then all is locked.",
    ),
)
LEFT_RELEASED = Rule(
    "left released",
    "II (18)",
    Severity.MINOR,
    Text("Vrijgave niet teruggenomen", "Release not taken back"),
    Text(
        "{control} bleef omgelegd nadat buiten alles was teruggegeven.",
        "{control} stayed turned after everything had been handed back outside.",
    ),
    Text(
        "Neem de vrijgave terug. Tot dan kunt u daar geen rijweg instellen, en kan men opnieuw beginnen.",
        "Take the release back. Until then no route can be set there, and work outside can start again.",
    ),
)
PILOTED = Rule(
    "STS over what is released",
    "II (18)",
    Severity.DANGEROUS,
    Text("Lastgeving over vrijgegeven spoor", "Lastgeving over what is released"),
    Text(
        "{train} mocht voorbij een stoptonend sein terwijl {thing} in zijn weg was vrijgegeven.",
        "{train} was allowed past a stop signal while {thing} in its way was released.",
    ),
    Text(
        "Bij een lastgeving beschermt het toestel niets. Laat eerst grendelen of teruggeven, en neem de "
        "vrijgave terug.",
        "Under a lastgeving the interlocking protects nothing. First have it locked or handed back, and take "
        "the release back.",
    ),
)
_TO_TAKE_BACK = 3 * MINUTE


class _Release(Struct, frozen=True):
    thing: str
    control: str
    position: str
    lamp: str
    article: str
    tracks: frozenset[int]


def _releases(plan: Plan) -> Iterator[_Release]:
    for name, grendel in plan.grendels.items():
        kind, knob = ("brug", "brugknop") if grendel.bridge else ("grendel", "ontgrendelknop")
        lamp, tracks = f"grendellampje {name}", frozenset(grendel.tracks)
        yield _Release(f"{kind} {name}", f"{knob} {name}", DOWN, lamp, "II (18)", tracks)
    for name, area in plan.shunting_areas.items():
        inside = [plan.signals[signal].step.track for signal in area.signals]
        inside += [end.toe.track for wissel in area.wissels for end in plan.wissels[wissel].ends]
        inside += [track for grendel in area.grendels for track in plan.grendels[grendel].tracks]
        switch, lamp = f"schakelaar vrijgave rangeren {name}", f"lampje vrijgave rangeren {name}"
        yield _Release(f"kast {name}", switch, "aan", lamp, "II (28)", frozenset(inside))


class Released(Judge):
    rules = (UNDER_RED, BACK_TOO_SOON, LEFT_RELEASED, PILOTED)

    def __init__(self, sight: Sight) -> None:
        super().__init__(sight)
        releases = [one for one in _releases(self.plan) if one.control in self.box.desk.controls]
        self._by_control = {one.control: one for one in releases}
        self._by_thing = {one.thing: one for one in releases}

    def handlers(self) -> Mapping[str, Handler]:
        return {
            CONTROL_MOVED: self._moved,
            "understood: lastgeving STS": self._piloted,
            "understood: verder rijden": self._told_to_go,
            **dict.fromkeys(("lock", "unlock", "work"), self._worked_outside),
        }

    def _is_given(self, release: _Release) -> bool:
        return self.box.desk.positions[release.control] == release.position

    def _in_use(self, release: _Release) -> bool:
        return self.box.state(release.thing) in ("unlocked", "rangeren")

    def _moved(self, event: Event) -> Breaches:
        release = self._by_control.get(event.thing)
        if release is None or event.details["was"] == event.details["position"]:
            return
        if not self._is_given(release):
            self.settle(LEFT_RELEASED, release.control)
            # A shunting area may be taken back in either order: II (28) b.
            if self.box.state(release.thing) == "unlocked":
                yield BACK_TOO_SOON.broken(release.control, control=release.control)
        elif self.sight.lamp(release.lamp) == "red":
            yield UNDER_RED.broken(release.control, article=release.article, control=release.control)
        else:
            for driver in self.box.traffic.drivers.values():
                if not driver.orders.shunting:
                    tracks = (step.track for step in self.ways.ahead(driver))
                    yield from self._in_the_way(driver.train.name, tracks, [release])

    def _worked_outside(self, event: Event) -> None:
        if release := self._by_thing.get(event.thing):
            handed_back = event.kind == "lock" or event.details.get("value") == "normaal"
            if handed_back and self._is_given(release):
                control = release.control
                self.owe(
                    LEFT_RELEASED.broken(control, article=release.article, control=control), _TO_TAKE_BACK
                )
            else:
                self.settle(LEFT_RELEASED, release.control)

    def _piloted(self, event: Event) -> Breaches:
        return self._ordered_past(event, event.details["sein"])

    def _told_to_go(self, event: Event) -> Breaches:
        driver = self.sight.driver(event)
        reason, signal = (driver and driver.waiting_for) or ("", "")
        is_block = reason == "signal" and signal not in self.plan.worked_signals
        return self._ordered_past(event, signal) if is_block else ()

    def _ordered_past(self, event: Event, signal: str) -> Breaches:
        driver = self.sight.driver(event)
        if driver is None or driver.orders.shunting:
            return ()
        tracks = (turn.step.track for turn in self.ways.behind(signal, by_keys=True))
        released = [one for one in self._by_thing.values() if self._is_given(one) or self._in_use(one)]
        return self._in_the_way(driver.train.name, tracks, released)

    def _in_the_way(self, train: str, tracks: Iterable[int], released: list[_Release]) -> Breaches:
        way = set(tracks)
        for one in released:
            if one.tracks & way:
                thing = one.thing.replace("kast", "vrijgave rangeren", 1)
                yield PILOTED.broken(train, one.control, article=one.article, train=train, thing=thing)
