"""The instructor's hand on vehicles: putting wagons down, and adding, holding and removing trains."""

from functools import partial

from msgspec.structs import replace

from nxtableau import units
from nxtableau.field.outside import Outside
from nxtableau.field.traffic import Traffic
from nxtableau.names import Directory, Refused, choose, key, suggestion
from nxtableau.plan.timetable import Service, usual_axles
from nxtableau.training.actions import Action, Verb
from nxtableau.training.things import Thing

TRAIN = "trein "
_TRAIN_OPTIONS = ("from", "to", "platform", "stop", "length", "speed", "axles", "electric")


def train_number(typed: str) -> str:
    words = typed.split()
    return " ".join(words[1:] if len(words) > 1 and key(words[0]) in ("trein", "train") else words)


class RollingStock:
    def __init__(self, outside: Outside, traffic: Traffic) -> None:
        self._outside = outside
        self._plan = plan = outside.plan
        self._traffic = traffic
        self.sections = Directory(
            "section", ((f"sectie {name}", name) for name in plan.sections), plan.abbreviations
        )

    def verbs(self) -> list[Verb]:
        return [
            Verb("occupy", self._check_section, self._occupy),
            Verb("clear", self._check_section, self._clear),
            Verb("add train", self._check_add, self._add, options=_TRAIN_OPTIONS, ready=self._is_new),
            *(
                Verb(f"{verb} train", self._check_train, self._work, ready=self._is_there)
                for verb in ("hold", "release", "remove")
            ),
        ]

    def number(self, typed: str) -> str:
        """The number of a train that is, was or may come to be in this shift."""
        number = train_number(typed)
        if number in self._traffic.numbers:
            return number
        for known in self._traffic.numbers:
            if key(known) == key(number):
                return known
        if self._traffic.timetable.repeat and number[-1:].isdigit():
            return number  # it may come in a later round
        known_names = [TRAIN + known for known in sorted(self._traffic.numbers)]
        remedy = suggestion(TRAIN + number, known_names) if known_names else "Add it to the timetable."
        raise Refused(f"there is no {TRAIN}{number}. {remedy}")

    def thing(self, typed: str) -> tuple[str, Thing]:
        number = self.number(typed)
        states = (
            *("due", "queued", "moving", "standing", "wrecked", "gone", "parked"),
            *(f"in {section}" for section in self._plan.sections),
            *(f"at sein {signal}" for signal in self._plan.main_signals),
            *(f"at wissel {end}" for end in self._plan.blades),
            *(f"at platform {platform}" for platform in self._plan.platforms),
        )
        return TRAIN + number, Thing(states, partial(self._states, number))

    def _states(self, number: str) -> list[str]:
        traffic = self._traffic
        driver = traffic.drivers.get(number)
        if driver is None:
            return ["queued" if number in traffic.queued else "gone" if number in traffic.gone else "due"]
        train = driver.train
        tracks = [self._plan.track(step) for step in reversed(train.steps)]
        states = ["wrecked" if train.wrecked else "moving" if train.speed else "standing"]
        if not train.speed:
            states += ["parked"] * driver.parked
            reason, name = driver.waiting_for or ("", "")
            states += [f"at {'sein' if reason == 'signal' else reason} {name}"] * (
                reason in ("signal", "wissel")
            )
            states += [f"at platform {track.platform}" for track in tracks if track.platform]
        return list(dict.fromkeys(states + [f"in {track.circuit}" for track in tracks if track.circuit]))

    def _check_section(self, action: Action) -> Action:
        bare = f"sectie {action.thing}"
        return replace(action, thing=self.sections.find(bare if bare in self.sections else action.thing)[0])

    def _occupy(self, action: Action) -> None:
        self._outside.put_wagon(self.sections.find(action.thing)[1])

    def _clear(self, action: Action) -> None:
        self._outside.take_wagon(self.sections.find(action.thing)[1])

    def _check_add(self, action: Action) -> Action:
        return replace(action, thing=TRAIN + self._service(action).number)

    def _service(self, action: Action) -> Service:
        options, now, usual = action.options, self._outside.clock.now, Service("", "")
        if not train_number(action.thing):
            raise Refused("this train has no number. Write 'add train: 4401'.")
        if "from" not in options:
            raise Refused(f"this train needs 'from'. {suggestion('', self._plan.ends)}")
        length = units.metres(options["length"]) if "length" in options else usual.length
        axles = options.get("axles", str(min(999, usual_axles(length))))
        if not (axles.isascii() and axles.isdigit() and len(axles) < 4 and int(axles) >= 2):
            raise Refused(f"'{axles}' is not a number of axles. Write a whole number from 2 to 999.")
        stops = "stop" in options or "platform" in options
        return Service(
            number=train_number(action.thing),
            origin=choose(
                options["from"], self._plan.ends, "an end of this layout", self._plan.abbreviations
            ),
            destination=choose(
                options["to"], self._plan.ends, "an end of this layout", self._plan.abbreviations
            )
            if "to" in options
            else None,
            enters=now,
            platform=choose(options["platform"], self._plan.platforms, "a platform", self._plan.abbreviations)
            if "platform" in options
            else None,
            depart=now if stops else None,
            stop_time=units.duration(options["stop"]) if "stop" in options else usual.stop_time,
            length=length,
            speed=units.kilometres_per_hour(options["speed"]) if "speed" in options else usual.speed,
            axles=int(axles),
            electric=units.yes_or_no(options.get("electric", "yes")),
        )

    def _is_new(self, action: Action) -> None:
        if self._traffic.knows(train_number(action.thing)):
            raise Refused(f"{action.thing} is already running or due. Give this one another number.")

    def _is_there(self, action: Action) -> None:
        if not self._traffic.knows(train_number(action.thing)):
            raise Refused(f"{action.thing} is neither here nor due at this moment. Do this earlier or later.")

    def _add(self, action: Action) -> None:
        self._traffic.add(self._service(action))

    def _check_train(self, action: Action) -> Action:
        return replace(action, thing=TRAIN + self.number(action.thing))

    def _work(self, action: Action) -> None:
        number = train_number(action.thing)
        if action.verb == "remove train":
            self._traffic.remove(number)
        else:
            self._traffic.hold(number, action.verb == "hold train")
