"""What is worked on the spot or by the neighbour: grendels, bridges, shunting cabinets and local wissels."""

from collections.abc import Iterator
from functools import partial

from msgspec.structs import replace

from nxtableau.field.grendel import GrendelBolt
from nxtableau.field.outside import Outside
from nxtableau.names import Directory, Refused, choose
from nxtableau.plan import terminals
from nxtableau.plan.parts import EndKind, Lie
from nxtableau.relays.engine import Engine
from nxtableau.training.actions import Action, Verb
from nxtableau.training.things import Thing

CABINET_POSITIONS = ("normaal", "rangeren")
_BUTTON_TIME = 1000  # ms


def bolt_name(bolt: GrendelBolt) -> str:
    return f"{'brug' if bolt.grendel.bridge else 'grendel'} {bolt.grendel.name}"


class LocalWork:
    def __init__(self, outside: Outside, engine: Engine) -> None:
        plan = self._plan = outside.plan
        self._outside = outside
        self._engine = engine
        local = [name for area in plan.shunting_areas.values() for name in area.wissels]
        local += [name for name in plan.blades if name not in plan.wissel_ends]
        stations = plan.abbreviations
        self.bolts = Directory(
            "grendel or brug called", ((bolt_name(b), b) for b in outside.grendels.values()), stations
        )
        self.cabinets = Directory(
            "cabinet called", ((f"kast {name}", name) for name in plan.shunting_areas), stations
        )
        self.wissels = Directory("locally worked", ((f"wissel {name}", name) for name in local), stations)
        self.lines = Directory(
            "line protected both ways to", ((f"lijn {name}", name) for name in outside.lines), stations
        )
        outside.clock.listen("local button", self._let_go)

    def verbs(self) -> list[Verb]:
        return [
            *(Verb(v, self._check_bolt, self._work_bolt, ready=self._bolt_moves) for v in ("unlock", "lock")),
            Verb("work", self._check_cabinet, self._work_cabinet, takes_value=True),
            Verb("throw", self._check_throw, self._throw, takes_value=True, ready=self._can_throw),
            Verb("neighbour sets", self._check_line, self._set_line, takes_value=True),
        ]

    def things(self) -> Iterator[tuple[str, Thing]]:
        for bolt in self._outside.grendels.values():
            yield bolt_name(bolt), Thing(("locked", "unlocked"), partial(_bolt_state, bolt))
        for area in self._plan.shunting_areas:
            yield f"kast {area}", Thing(CABINET_POSITIONS, partial(self._cabinet_state, area))

    def _check_bolt(self, action: Action) -> Action:
        return replace(action, thing=self.bolts.find(action.thing)[0])

    def _bolt_moves(self, action: Action) -> None:
        bolt, outside = self.bolts.find(action.thing)[1], self._outside
        if bolt.locked == (action.verb == "lock"):
            return
        if bolt.jammed or (bolt.locked and not bolt.released):
            raise Refused(f"{action.thing} does not move. It must be sound, and released by the box.")
        if bolt.locked and bolt.grendel.bridge and any(outside.on_track[t] for t in bolt.grendel.tracks):
            raise Refused(f"a vehicle stands at {action.thing}. Clear it first.")
        for name in bolt.grendel.wissels if not bolt.locked else ():
            if outside.machines[name].lie is not Lie.NORMAL:
                raise Refused(f"{action.thing} locks only with wissel {name} normal. Throw that first.")

    def _work_bolt(self, action: Action) -> None:
        bolt = self.bolts.find(action.thing)[1]
        bolt.locked = action.verb == "lock"
        bolt.refresh()
        self._outside.changed(*bolt.grendel.tracks)

    def _check_cabinet(self, action: Action) -> Action:
        name = self.cabinets.find(action.thing)[0]
        return replace(
            action, thing=name, value=choose(action.value, CABINET_POSITIONS, f"a position of {name}")
        )

    def _work_cabinet(self, action: Action) -> None:
        area = self.cabinets.find(action.thing)[1]
        self._engine.set_input(terminals.cabinet_switch(area), action.value == "rangeren")
        self._outside.changed()

    def _cabinet_state(self, area: str) -> list[str]:
        return [CABINET_POSITIONS[self._engine.is_up(terminals.cabinet_switch(area))]]

    def _check_throw(self, action: Action) -> Action:
        return replace(
            action, thing=self.wissels.find(action.thing)[0], value=choose(action.value, Lie, "a lie")
        )

    def _can_throw(self, action: Action) -> None:
        """A button can always be pressed, and the relays decide. A lever can be held fast."""
        name, outside = self.wissels.find(action.thing)[1], self._outside
        if name in self._plan.wissels:
            return
        for bolt in outside.grendels.values():
            if bolt.locked and name in bolt.grendel.wissels:
                raise Refused(f"{action.thing} is held by {bolt_name(bolt)}. Unlock that first.")
        if outside.vehicles_across(self._plan.blades[name]):
            raise Refused(f"a vehicle stands on {action.thing}. Move it first.")

    def _throw(self, action: Action) -> None:
        name, lie = self.wissels.find(action.thing)[1], Lie(action.value)
        if name in self._plan.wissels:
            self._engine.set_input(terminals.local_button(name, lie), True)
            self._outside.clock.after(_BUTTON_TIME, "local button", terminals.local_button(name, lie))
        else:
            self._outside.machines[name].crank(lie)

    def _let_go(self, button: str) -> None:
        self._engine.set_input(button, False)

    def _check_line(self, action: Action) -> Action:
        name, end = self.lines.find(action.thing)
        has_switch = self._plan.ends[end].kind is EndKind.EXIT
        settings = ("towards us", "normal", *(("switched off",) if has_switch else ()))
        return replace(action, thing=name, value=choose(action.value, settings, f"a setting of {name}"))

    def _set_line(self, action: Action) -> None:
        line = self._outside.lines[self.lines.find(action.thing)[1]]
        line.kept = action.value != "normal"
        if line.end.kind is EndKind.EXIT:
            line.switch_off(action.value == "switched off")
        self._outside.changed()


def _bolt_state(bolt: GrendelBolt) -> list[str]:
    return ["locked" if bolt.locked else "unlocked"]
