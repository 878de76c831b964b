"""Wisselvergrendeling (NX book 4.2.8): an LR for each wissel end, up while it may be thrown."""

from nxtableau.circuits.relay_types import B
from nxtableau.circuits.wiring import Wiring, tpr
from nxtableau.relays.contacts import back, front, series


def prepare(w: Wiring) -> None:
    """A vehicle past a joint inside the vrije ruimte stands in the way of the other leg too: II (12) d."""
    for end in w.plan.wissel_ends.values():
        for section in end.fouled_by:
            if lie := w.plan.leg_towards(end, section):
                for checks in w.checks_on([end.leg(lie.other).track]):
                    checks.clear &= front(tpr(section))


def wire(w: Wiring) -> None:
    for name, end in w.plan.wissel_ends.items():
        no_route = series(map(front, w.locks.of(end.section)))
        clear = series(front(tpr(section)) for section in (end.section, *end.fouled_by))
        w.relay(
            f"{name} LR", B, no_route & clear & series(w.lr_contacts[name]) & w.common(name, "POSR"), up=True
        )
        w.indication(f"{name} LKR", back(f"{name} LR"))
