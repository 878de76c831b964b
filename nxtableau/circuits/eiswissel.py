"""Wissels beside the route (II (10) e): an eiswissel must be had, a verzoekwissel is thrown if it can be."""

from nxtableau.circuits.controls import DOWN, UP
from nxtableau.circuits.wiring import Wiring, contact
from nxtableau.plan.parts import Lie
from nxtableau.relays.contacts import back, front, parallel, series


def prepare(w: Wiring) -> None:
    for need in w.plan.requirements:
        others, this = w.plan.wissels[need.other].ends, f"{need.other} {need.other_lie.letter}"
        for checks in w.checks_on([w.plan.wissel_ends[need.end].leg(need.lie).track]) if need.eis else ():
            checks.prepare &= w.available(others[0], need.other_lie)
            checks.detect &= series(front(w.command(e, need.other_lie)) for e in others) & front(f"{this}KR")
            checks.safety &= front(f"{this}WCR") & series(back(f"{e.name} LR") for e in others)


def wire(w: Wiring) -> None:
    # Only a route or a key passes its command on. Two wissels that need each other would else stay commanded.
    by_route = {relay: parallel(feeds) for relay, feeds in w.route_commands.items()}
    for need in w.plan.requirements:
        end = w.plan.wissel_ends[need.end]
        relay = w.command(end, need.lie)
        key = contact("wisselsleutel", end.wissel, DOWN if need.lie is Lie.NORMAL else UP)
        asked = (by_route[relay] | key if relay in by_route else key) & front(relay)
        if not need.eis:
            # It lets go once the wissel is on its way, so another route can still have it.
            asked &= back(f"{need.other} {need.other_lie.letter}WZPR")
        for other in w.plan.wissels[need.other].ends:
            w.route_commands[w.command(other, need.other_lie)].append(asked)
            if need.eis:
                w.lr_contacts[other.name].append(w.unlocked([end.leg(need.lie).track]))
