"""The neighbouring posts, one for each way in which lines leave the plan."""

import re
from typing import TYPE_CHECKING

from nxtableau.field.events import Event
from nxtableau.field.traffic import Due
from nxtableau.plan.geometry import heading
from nxtableau.plan.graph import Plan
from nxtableau.plan.parts import End, EndKind
from nxtableau.training.people import local_forms, orders, reports
from nxtableau.training.people.forms import POST, Message
from nxtableau.training.people.line_direction import LineKeeper
from nxtableau.training.rolling_stock import TRAIN
from nxtableau.units import MINUTE, SECOND, clock_text

if TYPE_CHECKING:
    from nxtableau.training.box import Box

NOTICE = 2 * MINUTE  # before a train's booked time
OFFERS = ("extra", "all", "none")
_FIRST_CALL = 5 * SECOND  # leaves a scenario the time to say what is offered
_WORTH_TELLING = 3 * MINUTE


def posts_of(plan: Plan) -> dict[str, list[End]]:
    """Named after the label of an end, as in `naar Tilburg`, or else after the side on which it lies."""
    posts: dict[str, list[End]] = {}
    names: dict[str, str] = {}
    for end in plan.ends.values():
        if end.kind is not EndKind.BUFFER:
            label = re.fullmatch(r"(?:(?:van|naar|richting|en)\b[ /]*)+(\S.*)", end.label, re.IGNORECASE)
            name = label[1] if label else _side(plan, end)
            posts.setdefault(f"{POST} {names.setdefault(name.casefold(), name)}", []).append(end)
    return posts


def _side(plan: Plan, end: End) -> str:
    x, y = heading(plan.shape(end.step))
    return ("west" if x > 0 else "oost") if x else ("noord" if y > 0 else "zuid")


class Neighbour(LineKeeper):
    """Trains that run as booked need no call, unless `offers` is "all"."""

    def __init__(self, box: "Box", party: str, ends: list[End]) -> None:
        super().__init__(box, party, ends)
        self.offers = OFFERS[0]
        self.holding = False
        self._given: list[str] = []  # lines that he leaves to us, until a train has come to him over them
        self._wrong_line: dict[str, str] = {}  # train: the end by which it comes to him
        self.handlers |= {
            local_forms.GIVE_LINE.name: self._give_line,
            orders.HOLD_BACK.name: self._hold_back,
            orders.SEND_AGAIN.name: self._send_again,
            orders.WRONG_LINE.name: self._keep_line_free,
            orders.NEXT_TRAIN.name: self._tell_next,
        }
        box.log.listeners.append(self._notice)

    def announce(self, due: Due, *, extra: bool) -> None:
        if due.service.origin not in self._names or self.offers == "none":
            return
        if extra or self.offers == "all":
            self._box.people.telephone.ring(self._offer(due))
        if due.delay >= _WORTH_TELLING:
            self._ring(reports.DELAY, trein=due.service.number, minuten=str(round(due.delay / MINUTE)))

    def _offer(self, due: Due) -> Message:
        service, box = due.service, self._box
        return reports.OFFER.message(
            self.party,
            trein=service.number,
            tijd=clock_text(box.time_of_day(max(due.expected, box.now)), seconds=False),
            spoor=service.origin,
            naar=service.destination or "",
            assen=str(service.axles),
            tractie="elektrisch" if service.electric else "diesel",
        )

    def _notice(self, event: Event) -> None:
        number, telephone = event.thing.removeprefix(TRAIN), self._box.people.telephone
        if event.kind == "train enters":
            telephone.withdraw(self.party, reports.DELAY, local_forms.ASKS_FOR_LINE, trein=number)
        elif event.kind == "train queues":
            self._ask_for_line(number, event.details["end"])
        elif event.kind in ("train leaves", "remove train"):
            telephone.withdraw(
                self.party, reports.OFFER, reports.DELAY, local_forms.ASKS_FOR_LINE, trein=number
            )
            given, self._given = self._given, [end for end in self._given if end != event.details.get("end")]
            if self._wrong_line.pop(number, None) or given != self._given:
                self._close_lines()

    def _close_lines(self) -> None:
        traffic = self._box.traffic
        kept_free = [*self._wrong_line.values(), *self._given]
        closed = [name for name in self._names if self.holding or name in kept_free]
        traffic.closed_ends = traffic.closed_ends.difference(self._names).union(closed)
        self._box.log.add("trains held back", self.party, hidden=True, ends=", ".join(closed))
        traffic.wake()

    def _hold_back(self, _: Message) -> None:
        self.holding = True
        self._close_lines()

    def _send_again(self, _: Message) -> None:
        self.holding = False
        self._wrong_line.clear()
        self._given.clear()
        self._close_lines()

    def _give_line(self, order: Message) -> Message | None:
        line = self._line(order)
        self._let_go(line)
        self._given.append(line.end.name)
        self._close_lines()
        return self._train_under_way(line.end.name)

    def _keep_line_free(self, order: Message) -> Message | None:
        name = self._own(order)
        self._wrong_line[order.fields["trein"]] = name
        self._close_lines()
        return self._train_under_way(name, apart_from=order.fields["trein"])

    def _train_under_way(self, name: str, apart_from: str = "") -> Message | None:
        line = self._box.plan.open_line(self._box.plan.ends[name].step)
        for number, driver in self._box.traffic.drivers.items():
            if driver.train.steps[-1] in line and number != apart_from:
                return reports.UNDER_WAY.message(self.party, trein=number, spoor=name)
        return None

    def _tell_next(self, _: Message) -> Message:
        traffic = self._box.traffic
        his = [
            d for d in (*traffic.queued.values(), *traffic.due.values()) if d.service.origin in self._names
        ]
        return (
            self._offer(min(his, key=lambda due: due.expected))
            if his
            else reports.NO_TRAIN.message(self.party)
        )


class Announcer:
    """Keeps an eye on the trains that are due, so that whoever has news of one rings in good time."""

    def __init__(self, box: "Box") -> None:
        self._box = box
        self._known: dict[str, Due] = {}
        box.clock.listen("announce", self._announce)
        box.clock.listen("announce extra", self._announce_extra)
        box.log.listeners.append(self._notice)
        self._look()

    def _notice(self, event: Event) -> None:
        if event.kind == "add train":
            # The action is logged before it is done, so the train is not due until a moment later.
            self._box.clock.after(0, "announce extra", event.thing.removeprefix(TRAIN))
        elif event.kind in ("train enters", "train queues"):
            self._look()

    def _look(self) -> None:
        box = self._box
        for number, due in box.traffic.due.items():
            if self._known.get(number) is not due:
                box.clock.after(max(due.service.enters - NOTICE, _FIRST_CALL) - box.now, "announce", due)
        self._known = dict(box.traffic.due)

    def _announce_extra(self, number: str) -> None:
        if due := self._box.traffic.due.get(number):
            self._known[number] = due
            self._announce(due, extra=True)

    def _announce(self, due: Due, *, extra: bool = False) -> None:
        people = self._box.people
        if self._box.traffic.knows(due.service.number):
            for post in people.posts.values():
                post.announce(due, extra=extra)
            if not due.service.reliable_detection:
                people.machinists.declare_unreliable(due.service.number)
