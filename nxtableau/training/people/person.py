"""What all the people have in common: they take messages, and some have work that takes time."""

from collections import deque
from collections.abc import Callable
from typing import TYPE_CHECKING

from msgspec import Struct

from nxtableau.training.people import reports
from nxtableau.training.people.forms import Form, Message
from nxtableau.units import MINUTE, SECOND

if TYPE_CHECKING:
    from nxtableau.training.box import Box

IDLE, WORKING = "idle", "working"
# A scenario can set each of these, and also `walk`, which otherwise follows from the distance.
USUAL_TIMES = {
    "driver waits": MINUTE,
    "handwork": 30 * SECOND,
    "technician": 10 * MINUTE,
    "repair": 5 * MINUTE,
    "ship": 3 * MINUTE,
    "police": 5 * MINUTE,
}


class Cannot(Exception):
    """What was asked is not possible. The text is the reason, in Dutch, as it is said."""


class Person:
    """`handlers` take a message by the name of its form, and may return a reply."""

    def __init__(self, box: "Box", party: str) -> None:
        self.party = party
        self.handlers: dict[str, Callable[[Message], Message | None]] = {}
        self._box = box

    def hear(self, message: Message) -> Message | None:
        handler = self.handlers.get(message.form)
        try:
            return handler(message) if handler else None
        except Cannot as reason:
            return self._refusal(message, reason)

    def _refusal(self, order: Message, reason: Cannot) -> Message:
        self._box.log.add(
            "not carried out", order.party, hidden=True, form=order.form, **order.fields, reason=str(reason)
        )
        return reports.CANNOT.message(order.party, reden=str(reason))

    def _ring(self, form: Form, **fields: str) -> None:
        self._box.people.telephone.ring(form.message(self.party, **fields))

    def _time(self, name: str) -> int:
        return self._box.people.times[name]


class Task(Struct, frozen=True):
    """`do` begins it, and returns how long it takes if it takes any time. It may raise Cannot."""

    do: Callable[[], int | None]
    state: str = WORKING


class Worker(Person):
    """Does his jobs one after the other. When a task cannot be done he drops that job, and rings."""

    def __init__(self, box: "Box", party: str, name: str = "") -> None:
        super().__init__(box, party)
        self.name = name or party
        self.state = IDLE
        self.busy_until = 0
        self._state_meanwhile = ""
        self._jobs: deque[tuple[Message, deque[Task]]] = deque()
        box.clock.listen(f"{self.name} works", self._work)

    def _take_on(self, order: Message, *tasks: Task) -> None:
        self._jobs.append((order, deque(tasks)))
        if len(self._jobs) == 1:
            self._work(None)

    def _next(self, *tasks: Task) -> None:
        """From within a task: these come before the rest of the job."""
        self._jobs[0][1].extendleft(reversed(tasks))

    def _again(self, do: Callable[[], int | None], after: int, state: str = WORKING) -> int:
        """For a task to return when it has to look again later."""
        self._next(Task(do))
        self._state_meanwhile = state
        return after

    def _work(self, _: None) -> None:
        while self._jobs:
            order, tasks = self._jobs[0]
            if not tasks:
                self._jobs.popleft()
                continue
            task, self._state_meanwhile = tasks.popleft(), ""
            try:
                time = task.do()
            except Cannot as reason:
                tasks.clear()
                self._box.people.telephone.ring(self._refusal(order, reason))
                continue
            if time is not None:
                self.busy_until = self._box.now + time
                self._box.clock.after(time, f"{self.name} works")
                self._become(self._state_meanwhile or task.state)
                return
        self._become(IDLE)

    def _become(self, state: str) -> None:
        if state != self.state:
            self.state = state
            self._box.log.add("person", self.name, hidden=True, state=state)

    def _handwork(self, pieces: int = 1) -> int:
        return pieces * self._time("handwork")
