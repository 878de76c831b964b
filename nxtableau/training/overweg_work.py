"""What can be seen of an overweg, and what is worked at one: Haki buttons and the two kinds of key."""

from collections.abc import Iterator
from functools import partial

from msgspec.structs import replace

from nxtableau.field import barrier, overweg
from nxtableau.field.outside import Outside
from nxtableau.field.traffic import Traffic
from nxtableau.names import Directory, choose
from nxtableau.plan import terminals
from nxtableau.plan.overwegen import OverwegKind, StopButtons
from nxtableau.relays.engine import Engine
from nxtableau.training.actions import Action, Verb
from nxtableau.training.things import Thing
from nxtableau.units import SECOND

KEY_POSITIONS = ("normaal", "omgelegd")
HAKI_BUTTONS = ("sluiten", "openen")
_HELD = 400  # ms that a button is kept in
_KEY_TURNED = 2 * SECOND
_GLANCE = 2 * SECOND  # how often a conductor looks at the kastje's lamp


class OverwegWork:
    """The conductor of a train that has called works the medewerkingskastje by himself: II (29)."""

    def __init__(self, outside: Outside, traffic: Traffic, engine: Engine) -> None:
        plan = self._plan = outside.plan
        self._outside = outside
        self._traffic = traffic
        self._engine = engine
        self._clock = outside.clock
        self._glances: dict[str, int] = {}  # kastje: a ticket
        kastjes = [name for name, buttons in plan.stop_buttons.items() if buttons.kastje]
        tracks = [track.name for x in plan.overwegen.values() if x.sleutelschakelaar for track in x.tracks]
        self._keys = {f"sleutelschakelaar {name}": terminals.sleutelschakelaar(name) for name in tracks}
        self._keys |= {f"medewerkingskastje {name}": terminals.kastje_key(name) for name in kastjes}
        self._hakis = {
            f"haki {name}": name for name, x in plan.overwegen.items() if x.kind is OverwegKind.HAKI
        }
        self.positions = dict.fromkeys(self._keys, KEY_POSITIONS) | dict.fromkeys(self._hakis, HAKI_BUTTONS)
        self._directory = Directory(
            "haki, sleutelschakelaar or medewerkingskastje called", self.positions.items(), plan.abbreviations
        )
        self._clock.listen("overweg let go", self._let_go)
        self._clock.listen("conductor", self._glance)
        for name in kastjes:
            engine.watch(terminals.kastje_lamp(name), partial(self._lamp_changed, name))

    def verbs(self) -> list[Verb]:
        return [Verb("operate", self._check, self._operate, takes_value=True)]

    def things(self) -> Iterator[tuple[str, Thing]]:
        for name, installation in self._outside.overwegen.items():
            yield f"overweg {name}", Thing(overweg.STATES, partial(_state, installation))
            for each in installation.barriers:
                yield f"boom {each.name}", Thing(barrier.STATES, partial(_state, each))
        for name, contact in self._keys.items():
            yield name, Thing(KEY_POSITIONS, partial(self._key_position, contact))

    def _key_position(self, contact: str) -> list[str]:
        return [KEY_POSITIONS[self._engine.is_up(contact)]]

    def _check(self, action: Action) -> Action:
        name, positions = self._directory.find(action.thing)
        return replace(action, thing=name, value=choose(action.value, positions, f"a way to work {name}"))

    def _operate(self, action: Action) -> None:
        if action.thing in self._keys:
            self._engine.set_input(self._keys[action.thing], action.value == KEY_POSITIONS[1])
        else:
            self._close_for(_HELD, terminals.haki_button(self._hakis[action.thing], action.value))
        self._outside.changed()

    def _close_for(self, time: int, contact: str) -> None:
        self._engine.set_input(contact, True)
        self._clock.after(time, "overweg let go", contact)

    def _let_go(self, contact: str) -> None:
        self._engine.set_input(contact, False)

    def _lamp_changed(self, kastje: str, _output: str, state: str) -> None:
        self._clock.cancel(self._glances.pop(kastje, 0))
        if state != "dark":
            self._glances[kastje] = self._clock.after(_GLANCE, "conductor", kastje)

    def _glance(self, kastje: str) -> None:
        self._glances[kastje] = self._clock.after(_GLANCE, "conductor", kastje)
        key = terminals.kastje_key(kastje)
        if train := self._ready_to_leave(self._plan.stop_buttons[kastje]):
            if self._engine.is_up(key):  # someone left it turned
                self._let_go(key)
            else:
                self._outside.log.add(
                    "medewerking", train, hidden=True, kastje=f"medewerkingskastje {kastje}"
                )
                self._close_for(_KEY_TURNED, key)

    def _ready_to_leave(self, buttons: StopButtons) -> str | None:
        for driver in self._traffic.drivers.values():
            signal, due = driver.signal_awaited, driver.ready_at - buttons.time <= self._clock.now
            stands = driver.waiting_for is not None and not (driver.train.speed or driver.held)
            if signal and signal.name in buttons.held and stands and due and self._is_waiting(signal.name):
                return driver.train.name
        return None

    def _is_waiting(self, signal: str) -> bool:
        return self._engine.is_up(f"{signal} XSTR") and not self._engine.is_up(f"{signal} MSR")


def _state(part: overweg.Installation | barrier.Barrier) -> list[str]:
    return [part.state]
