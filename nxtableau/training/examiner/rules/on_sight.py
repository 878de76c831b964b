"""Routes on sight: II (14)."""

from collections.abc import Mapping

from nxtableau.field.events import Event
from nxtableau.plan.parts import EndKind, LineKind
from nxtableau.training.examiner.debrief import Severity
from nxtableau.training.examiner.rule import Breaches, Handler, Judge, Rule
from nxtableau.training.examiner.sight import SIGNAL_CLEARS
from nxtableau.training.examiner.text import Text
from nxtableau.training.examiner.ways import Way

AGAINST = Rule(
    "on sight against a movement",
    "II (14)",
    Severity.DANGEROUS,
    Text("Op zicht tegen een beweging in", "On sight against a movement"),
    Text(
        "Sein {signal} werd op rijden op zicht gezet terwijl {train} uit de andere richting naar "
        "hetzelfde spoor reed.",
        "Sein {signal} was set on sight while {train} was running to the same track from the other side.",
    ),
    Text(
        "Het toestel belet dit niet. Wacht tot de tegengestelde beweging stilstaat.",
        "The interlocking does not prevent this. Wait until the opposing movement has stopped.",
    ),
)
NEEDLESS = Rule(
    "needless on sight",
    "II (14)",
    Severity.FAULT,
    Text("Onnodig rijden op zicht", "On sight without need"),
    Text(
        "Sein {signal} werd op rijden op zicht gezet, terwijl een gewone rijweg mogelijk was.",
        "Sein {signal} was set on sight, although a normal route could be had.",
    ),
    Text(
        "Stel een gewone rijweg in: alleen dan controleert het toestel of het spoor vrij is.",
        "Set a normal route: only then does the interlocking check that the track is clear.",
    ),
)


class OnSight(Judge):
    rules = (AGAINST, NEEDLESS)

    def handlers(self) -> Mapping[str, Handler]:
        return {SIGNAL_CLEARS: self._clears}

    def _clears(self, event: Event) -> Breaches:
        if not (event.details["on_sight"] and event.details["first"]):
            return
        signal, way = event.thing, self.ways.behind(event.thing)
        trains = [
            d.train.name
            for d in self.box.traffic.drivers.values()
            if self.ways.is_against(way, self.ways.ahead(d))
        ]
        if trains:
            yield AGAINST.broken(f"sein {signal}", trains[0], signal=signal, train=trains[0])
        elif not (self._only_way(way) or self._called_for(signal, way)):
            yield NEEDLESS.broken(f"sein {signal}", signal=signal)

    def _only_way(self, way: Way) -> bool:
        end = self.plan.end_after(self.plan.open_line(way[-1].step)[-1])
        wrong_line = end is not None and end.kind is EndKind.ENTRY and end.protection is LineKind.ONE_WAY
        fouling = [section for turn in way if turn.wissel for section in turn.wissel.fouled_by]
        return (
            wrong_line
            or any(map(self.sight.shows_occupied, fouling))
            or not all(self.plan.track(turn.step).section for turn in way)
            or any(map(self.sight.shows_occupied, self.ways.sections(way)))
        )

    def _called_for(self, signal: str, way: Way) -> bool:
        """II (25) to (27), III (5) and (9), and vehicles that may not be detected: I (3)."""
        sight, sections = self.sight, [self.box.outside.sections[name] for name in self.ways.sections(way)]
        return bool(
            sight.attempts.failed(signal, on_sight=False)
            or any(
                s.vehicles or s.rusty or s.blind or s.name in sight.rusty or s.name in sight.closed
                for s in sections
            )
            or any(sight.is_unridden(section.name) for section in sections)
            or any(map(sight.is_clamped, self.ways.wissels(way)))
            or any(map(self.box.traffic.knows, sight.unreliable))
            or any(not driver.train.reliable_detection for driver in self.box.traffic.drivers.values())
        )
