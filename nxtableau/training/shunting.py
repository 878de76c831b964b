"""Shunting: moving a train on sight, turning it, splitting it and joining it to another."""

from msgspec.structs import replace

from nxtableau import units
from nxtableau.field.driver import Driver
from nxtableau.field.traffic import Traffic
from nxtableau.names import Directory, Refused, choose
from nxtableau.plan.graph import Plan
from nxtableau.training.actions import Action, Verb
from nxtableau.training.rolling_stock import TRAIN, RollingStock, train_number

_SHORTEST_PART = 5  # m


class Shunting:
    def __init__(self, plan: Plan, traffic: Traffic, rolling_stock: RollingStock) -> None:
        self._plan = plan
        self._traffic = traffic
        self._rolling_stock = rolling_stock
        # Each with the tracks that a movement must have left to be past it.
        places = {f"sectie {name}": tracks for name, tracks in plan.sections.items()}
        for name, end in plan.blades.items():
            legs = [step.track for step in (end.toe, end.normal, end.reverse)]
            places[f"wissel {name}"] = plan.sections[end.section] if name in plan.wissel_ends else legs
        places |= {f"sein {name}": [signal.step.track] for name, signal in plan.worked_signals.items()}
        self.places = Directory("place to shunt past called", places.items(), plan.abbreviations)

    def verbs(self) -> list[Verb]:
        work = {
            "shunt train": (self._shunt, ("past",)),
            "join train": (self._join, ()),
            "turn train": (self._turn, ()),
            "split train": (self._split, ("after", "rear")),
            "start train": (self._start, ("to",)),
        }
        return [
            Verb(name, self._check, do, options=keys, ready=self._ready) for name, (do, keys) in work.items()
        ]

    def _check(self, action: Action) -> Action:
        options = dict(action.options)
        if "past" in options:
            options["past"] = self.places.find(options["past"])[0]
        if "to" in options:
            options["to"] = choose(
                options["to"], self._plan.ends, "an end of this layout", self._plan.abbreviations
            )
        if action.verb == "split train":
            if not (options.get("after") and train_number(options.get("rear", ""))):
                raise Refused(
                    "splitting needs 'after', the length of the front part, and 'rear', a new number."
                )
            units.metres(options["after"])
        return replace(action, thing=TRAIN + self._rolling_stock.number(action.thing), options=options)

    def _driver(self, action: Action) -> Driver:
        return self._traffic.drivers[train_number(action.thing)]

    def _ready(self, action: Action) -> None:
        if train_number(action.thing) not in self._traffic.drivers:
            raise Refused(f"{action.thing} is not here at this moment. Wait until it is.")
        train = self._driver(action).train
        if train.speed or train.wrecked:
            raise Refused(
                f"{action.thing} is {'wrecked' if train.wrecked else 'moving'}. It must stand ready."
            )
        if action.verb == "split train":
            on_plan = sum(high - low for _, low, high in train.covered())
            if not _SHORTEST_PART <= units.metres(action.options["after"]) <= on_plan - _SHORTEST_PART:
                raise Refused(f"{action.thing} is {on_plan:.0f} m long here. Split it somewhere within that.")
            if self._traffic.knows(train_number(action.options["rear"])):
                raise Refused(f"there is a {TRAIN}{action.options['rear']} already. Choose another number.")

    def _shunt(self, action: Action) -> None:
        past = action.options.get("past")
        self._driver(action).shunt(clear_of=self.places.find(past)[1] if past else ())
        self._traffic.wake()

    def _join(self, action: Action) -> None:
        self._driver(action).shunt(couple=True)
        self._traffic.wake()

    def _turn(self, action: Action) -> None:
        self._driver(action).reverse()
        self._traffic.wake()

    def _split(self, action: Action) -> None:
        options = action.options
        self._traffic.split(
            self._driver(action), units.metres(options["after"]), train_number(options["rear"])
        )

    def _start(self, action: Action) -> None:
        self._driver(action).start_as_train(action.options.get("to"))
        self._traffic.wake()
