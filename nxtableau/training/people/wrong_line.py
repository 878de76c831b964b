"""Which drivers hold a lastgeving VS, and which find themselves on verkeerd spoor without one: II (22) a."""

from typing import TYPE_CHECKING

from nxtableau.field.driver import Driver
from nxtableau.training.people.fields import WRONG_LINE
from nxtableau.training.people.person import Cannot

if TYPE_CHECKING:
    from nxtableau.training.box import Box


class WrongLine:
    def __init__(self, box: "Box") -> None:
        self._box = box
        self._allowed: dict[str, str] = {}  # train: the end
        self._strayed: dict[str, str] = {}
        plan = box.plan
        self._outwards = {
            step.reversed: name
            for name in WRONG_LINE.offered(box)
            for step in plan.open_line(plan.ends[name].step)
        }

    def allow(self, driver: Driver, end: str) -> bool:
        """Returns whether he had stopped for want of this."""
        plan, steps = self._box.plan, driver.train.steps
        way_out = plan.ends[end].step.reversed
        if not any(way_out in plan.reachable(step) for step in (steps[-1], steps[0].reversed)):
            raise Cannot(f"spoor {end} kan ik van hier niet bereiken")
        self._allowed[driver.train.service.number] = end
        return self._strayed.get(driver.train.service.number) == end

    def strays_onto(self, number: str) -> str | None:
        """The end, the first time that he runs towards it without a lastgeving. Shunting needs none."""
        driver = self._box.traffic.drivers.get(number)
        end = self._outwards.get(driver.train.steps[-1]) if driver and not driver.orders.shunting else None
        if end is None or end in (self._allowed.get(number), self._strayed.get(number)):
            return None
        self._strayed[number] = end
        return end

    def forget(self, number: str) -> None:
        self._allowed.pop(number, None)
        self._strayed.pop(number, None)
