"""What a train's crew does at an overweg: it takes a lastgeving, works a Haki, and tells what is wrong."""

from typing import TYPE_CHECKING

from nxtableau.field.driver import Driver
from nxtableau.field.events import Event
from nxtableau.plan.overwegen import BEFORE_BARRIERS
from nxtableau.training.actions import Action
from nxtableau.training.people import overweg_forms as forms
from nxtableau.training.people.forms import MACHINIST, Message
from nxtableau.training.people.overweg_sight import damage
from nxtableau.training.people.person import Cannot
from nxtableau.training.people.site import Site
from nxtableau.training.rolling_stock import TRAIN
from nxtableau.units import SECOND

if TYPE_CHECKING:
    from nxtableau.training.box import Box

_AT_THE_HAKI = (BEFORE_BARRIERS + 2) * SECOND


class OverwegCrew:
    """`standing` has, by post, the overwegen for which he gives each of his trains a lastgeving."""

    def __init__(self, box: "Box") -> None:
        self.standing: dict[str, list[str]] = {}
        self._box = box
        self._site = Site(box, MACHINIST)
        if box.plan.overwegen:
            box.log.listeners.append(self._notice)
            box.clock.listen("lastgeving handed over", self._hand_over)
            box.clock.listen("haki watched", self._watch_haki)

    def give(self, driver: Driver, order: Message) -> None:
        names = forms.named(order.fields)
        for name in names:
            if not self._lies_ahead(driver, name):
                raise Cannot(f"overweg {name} ligt niet vóór mij")
        driver.orders.overwegen.update(names)

    def pass_on(self, order: Message) -> None:
        self.standing[order.party] = [*self.standing.get(order.party, ()), *forms.named(order.fields)]

    def stop_passing_on(self, order: Message) -> None:
        names = self.standing.get(order.party, ())
        self.standing[order.party] = [name for name in names if name != order.fields["overweg"]]

    def _lies_ahead(self, driver: Driver, name: str) -> bool:
        """Also behind a train that stands, or is booked to turn back."""
        train, plan = driver.train, self._box.plan
        steps = {step for track in plan.overwegen[name].tracks for step in track.steps}
        ahead = set(plan.reachable(train.steps[-1])) - {train.steps[-1]}
        goal = plan.ends.get(train.service.destination or "")
        if not train.speed or (goal and goal.step.reversed not in {*ahead, train.steps[-1]}):
            return True
        return not steps.isdisjoint(ahead)

    def _notice(self, event: Event) -> None:
        number = event.thing.removeprefix(TRAIN)
        if event.kind == "train enters" and self.standing:
            # Its driver is not there yet.
            self._box.clock.after(0, "lastgeving handed over", (number, event.details["end"]))
        elif event.kind == "overweg passed":
            self._passes(number, event.details["overweg"].partition(" ")[2])
        elif event.kind == "train waits" and event.details["reason"] == "haki":
            self._site.do(Action("operate", f"haki {event.details['at']}", "sluiten"), "")
            self._box.clock.after(_AT_THE_HAKI, "haki watched", (number, event.details["at"]))

    def _hand_over(self, train: tuple[str, str]) -> None:
        box, (number, end) = self._box, train
        driver = box.traffic.drivers.get(number)
        for party, names in self.standing.items():
            if driver and names and box.plan.ends[end] in box.people.posts[party].ends:
                driver.orders.overwegen.update(names)
                if not driver.train.odometer:
                    driver.come_in()  # at the speed that the lastgeving allows
                driver.must_look = True

    def _passes(self, number: str, name: str) -> None:
        """With a lastgeving he takes it that the treindienstleider knows."""
        driver, road = self._box.traffic.drivers.get(number), self._box.outside.overwegen[name]
        if driver and driver.train.speed and name not in driver.orders.overwegen:
            self._tell(number, name, damage(road) or forms.WAS_OPEN * (road.state != "closed"))

    def _watch_haki(self, waiting: tuple[str, str]) -> None:
        """If it has not started he says so, and goes over it as with a lastgeving."""
        number, name = waiting
        driver = self._box.traffic.drivers.get(number)
        if driver and self._box.outside.overwegen[name].state != "closed":
            self._tell(number, name, forms.DARK)
            driver.orders.overwegen.add(name)
            self._box.traffic.wake()

    def _tell(self, number: str, name: str, gebrek: str) -> None:
        if gebrek:
            message = forms.FAULTY.message(f"{MACHINIST} {number}", overweg=name, gebrek=gebrek)
            self._box.people.telephone.ring(message)
