"""The keeper of a station's movable bridges: II (18)."""

from functools import partial
from typing import TYPE_CHECKING

from nxtableau.training.people import local_forms as forms
from nxtableau.training.people.forms import BRUGWACHTER, Message
from nxtableau.training.people.person import IDLE, Cannot, Task, Worker
from nxtableau.training.people.site import Site
from nxtableau.units import SECOND

if TYPE_CHECKING:
    from nxtableau.training.box import Box

_GLANCE = 5 * SECOND


class Brugwachter(Worker):
    """He closes a bridge by himself once the ship is through, or sooner when he is told to."""

    def __init__(self, box: "Box") -> None:
        super().__init__(box, BRUGWACHTER)
        self._site = Site(box, self.party)
        self._open_until: dict[str, int] = {}
        self.handlers = {forms.OPEN_BRIDGE.name: self._open, forms.CLOSE_BRIDGE.name: self._close}

    def _open(self, order: Message) -> None:
        name = order.fields["brug"]
        if not self._box.outside.grendels[name].released:
            raise Cannot(f"brug {name} is niet vrijgegeven")
        if name not in self._open_until or self.state == IDLE:
            self._open_until[name] = self._box.now + self._time("ship")
            self._take_on(
                order,
                Task(partial(self._site.unlock, name)),
                Task(partial(self._let_ship_through, name)),
                *self._closing(name),
            )

    def _let_ship_through(self, name: str) -> int | None:
        if self._box.now < self._open_until[name]:
            return self._again(partial(self._let_ship_through, name), _GLANCE)
        return None

    def _close(self, order: Message) -> Message | None:
        name = order.fields["brug"]
        if self._box.outside.grendels[name].locked:
            return forms.BRIDGE_CLOSED.message(self.party, brug=name)
        if name in self._open_until and self.state != IDLE:
            self._open_until[name] = self._box.now
        else:
            self._take_on(order, *self._closing(name))
        return None

    def _closing(self, name: str) -> tuple[Task, ...]:
        return Task(self._handwork), Task(partial(self._lock, name))

    def _lock(self, name: str) -> None:
        self._open_until.pop(name, None)
        self._site.lock(name)
        self._ring(forms.BRIDGE_CLOSED, brug=name)
