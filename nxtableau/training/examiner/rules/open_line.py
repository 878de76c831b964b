"""The open line: verkeerd spoor and the direction, II (22), and the UIT switch, II (30)."""

from collections.abc import Mapping

from nxtableau.field.events import Event
from nxtableau.plan.parts import End, EndKind, LineKind
from nxtableau.training.examiner.debrief import Severity
from nxtableau.training.examiner.rule import Breaches, Handler, Judge, Rule
from nxtableau.training.examiner.sight import CONTROL_MOVED, Sight
from nxtableau.training.examiner.text import Text

NOT_AGREED = Rule(
    "line not agreed",
    "II (22)",
    Severity.DANGEROUS,
    Text("Tegen de rijrichting zonder afspraak", "Against the direction without agreement"),
    Text(
        "{train} reed naar spoor {end} terwijl de nevenpost daarover een trein kon sturen.",
        "{train} ran towards line {end} while the neighbouring post could send a train over it.",
    ),
    Text(
        "Hier beschermt de beveiliging niet tegen een tegentrein. Spreek eerst met de nevenpost af dat hij "
        "niets stuurt, en wacht tot het spoor vrij is.",
        "Here the interlocking does not guard against an opposing train. First agree with the neighbouring "
        "post that he sends nothing, and wait until the line is clear.",
    ),
)
NO_LASTGEVING = Rule(
    "no lastgeving VS",
    "II (22)",
    Severity.FAULT,
    Text("Verkeerd spoor zonder lastgeving", "Verkeerd spoor without a lastgeving"),
    Text(
        "{train} werd zonder lastgeving VS naar verkeerd spoor {end} gestuurd.",
        "{train} was sent onto verkeerd spoor {end} without a lastgeving VS.",
    ),
    Text(
        "Aan het sein ziet de machinist niet waar hij heen gaat. Geef de lastgeving voordat hij vertrekt.",
        "The signal does not tell the driver where he is going. Give the lastgeving before he leaves.",
    ),
)
TURNED_UNDER_RED = Rule(
    "direction turned under the red lamp",
    "II (22)",
    Severity.FAULT,
    Text("Rijrichting gewisseld bij rood licht", "Direction turned while the red lamp burns"),
    Text(
        "{control} werd gedraaid terwijl er rood licht in brandde.",
        "{control} was turned while its red lamp was burning.",
    ),
    Text(
        "Wacht tot het spoor vrij is en er geen rijweg naartoe is ingesteld: dan dooft het rode licht.",
        "Wait until the line is clear and no route is set to it: then the red lamp goes out.",
    ),
)
NEEDLESS_OFF = Rule(
    "UIT without need",
    "II (30)",
    Severity.FAULT,
    Text("Rijrichting onnodig uitgeschakeld", "Direction switched off without need"),
    Text("{control} werd zonder noodzaak gebruikt.", "{control} was used without need."),
    Text(
        "Deze noodvoorziening is er alleen voor links rijden dat door een storing niet te keren is, of voor "
        "een werktrein die van de vrije baan terugkeert.",
        "This emergency switch is only for a left direction that a storing keeps from turning, or for a "
        "works train that comes back from the open line.",
    ),
)
OUT_OF_ORDER = Rule(
    "direction restored out of order",
    "II (30)",
    Severity.FAULT,
    Text("Rijrichting verkeerd hersteld", "Direction restored in the wrong order"),
    Text("{control} werd teruggedraaid terwijl {because}.", "{control} was turned back while {because}."),
    Text(
        "Wacht tot het spoor onbezet is, schakel links rijden weer in, en wissel daarna de rijrichting.",
        "Wait until the line is clear, switch the left direction on again, and then turn the direction.",
    ),
)
_OCCUPIED = Text("het spoor bezet toonde", "the line showed occupied")
_STILL_OFF = Text("de rijrichting nog was uitgeschakeld", "the direction was still switched off")


class OpenLine(Judge):
    """A train is judged as it passes the last signal, so the calls and the route may come in any order."""

    rules = (NOT_AGREED, NO_LASTGEVING, TURNED_UNDER_RED, NEEDLESS_OFF, OUT_OF_ORDER)

    def __init__(self, sight: Sight) -> None:
        super().__init__(sight)
        self._lastgevingen: set[tuple[str, str]] = set()  # train and end

    def handlers(self) -> Mapping[str, Handler]:
        return {
            "understood: lastgeving VS": self._lastgeving,
            "signal passed": self._passed,
            CONTROL_MOVED: self._moved,
        }

    def _lastgeving(self, event: Event) -> None:
        if driver := self.sight.driver(event):
            self._lastgevingen.add((driver.train.name, event.details["spoor"]))

    def _passed(self, event: Event) -> Breaches:
        driver, signal = self.sight.driver(event), event.details["signal"]
        if driver is None or driver.orders.shunting or signal not in self.plan.worked_signals:
            return
        end = self.plan.end_after(self.plan.open_line(self.ways.behind(signal)[-1].step)[-1])
        if end is None:
            return
        wrong_line = end.kind is EndKind.ENTRY and end.protection is LineKind.ONE_WAY
        piloted = event.details["order"] and end.protection is not LineKind.ONE_WAY
        unprotected = wrong_line or (piloted and self.sight.lamp(f"rijrichting {end.name}") != "uit")
        if unprotected and (end.name not in self.box.traffic.closed_ends or self._is_coming(end)):
            yield NOT_AGREED.broken(event.thing, train=event.thing, end=end.name)
        if wrong_line and (event.thing, end.name) not in self._lastgevingen:
            yield NO_LASTGEVING.broken(event.thing, train=event.thing, end=end.name)

    def _is_coming(self, end: End) -> bool:
        line = self.plan.open_line(end.step)
        return any(driver.train.steps[-1] in line for driver in self.box.traffic.drivers.values())

    def _sections(self, end: str) -> list[str]:
        tracks = map(self.plan.track, self.plan.open_line(self.plan.ends[end].step))
        return [track.section for track in tracks if track.section]

    def _moved(self, event: Event) -> Breaches:
        control, position = event.thing, event.details["position"]
        if event.details["was"] == position:
            return
        if control.startswith("rijrichtingsschakelaar "):
            end = control.partition(" ")[2]
            if position == "rechts" and self.sight.lamp(f"lampje UIT {end}") == "white":
                yield OUT_OF_ORDER.broken(control, control=control, because=_STILL_OFF)
            elif self.sight.lamp(f"lampje {control}") == "red" and not self.box.faults.present():
                yield TURNED_UNDER_RED.broken(control, control=control)
        elif control.startswith("schakelaar UIT "):
            end = control.removeprefix("schakelaar UIT ")
            occupied = any(map(self.sight.shows_occupied, self._sections(end)))
            if position == "uit" and not self._may_switch_off(end, occupied):
                yield NEEDLESS_OFF.broken(control, control=control)
            elif position == "in" and occupied and self.sight.lamp(f"rijrichting {end}") == "geen":
                yield OUT_OF_ORDER.broken(control, control=control, because=_OCCUPIED)

    def _may_switch_off(self, end: str, occupied: bool) -> bool:
        """Any train on the line may be a works train that will come back."""
        set_left = self.sight.lamp(f"rijrichting {end}") == "uit"
        return set_left and (occupied or bool(self.box.faults.present()))
