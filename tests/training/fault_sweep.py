"""Every single fault of a layout, against the safety monitor.

The tests take a share of this. For all of it: python -m tests.training.fault_sweep [PANEL]
"""

import random
import sys

from nxtableau.training.actions import Action
from nxtableau.training.box import Box
from tests.random_work import meddle_with, routes_of, sections_of, work_at_random
from tests.support import cancel, do, set_route, waalwijk


def every_fault(panel):
    """Each as (thing, kind, whether it is listed as wrong-side)."""
    catalogue = Box(waalwijk(), panel).faults.catalogue
    parts = [
        (thing, kind, f.wrong_side) for thing, kinds in catalogue.fixed.items() for kind, f in kinds.items()
    ]
    return parts + [(contact, "open", False) for contact in catalogue.contacts()]


def drill(box, fault, chance):
    """Each route in turn. The fault strikes before, during or after setting; then all is tried against it."""
    routes = [route for route in routes_of(box.plan) if route.preferred]
    for route in chance.sample(routes, len(routes)):
        moment, rival = chance.randrange(3), chance.choice(routes)
        choice = "BS" if route.exit.wrong_line or chance.random() < 0.3 else "NORM"
        for phase, wait in enumerate((0, chance.choice([0, 2000, 4000]), 8000)):
            if phase == 1:
                set_route(box, route.begin.name, route.exit.name, choice)
            box.advance(wait)
            if phase == moment:
                box.act(fault)
        set_route(box, rival.begin.name, rival.exit.name, chance.choice(["NORM", "BS"]))
        keys = [f"wisselsleutel {turn.wissel.wissel}" for turn in route.turns if turn.wissel]
        do(box, "set", key := chance.choice(keys), chance.choice(["up", "down"]))
        box.advance(7000)
        do(box, "set", key, "middle")
        if chance.random() < 0.5:
            meddle_with(box, route, chance)
        sections = sections_of(box.plan, route)
        for section, behind in zip([*sections, None], [None, *sections], strict=True):
            for verb, name in (("occupy", section), ("clear", behind)):
                if name:
                    do(box, verb, name)
                    box.advance(300)
        for signal in (route.begin.name, rival.begin.name):
            cancel(box, signal)
        meddle_with(box, route, chance)
        do(box, "repair", fault.thing)
        do(box, "press", "knop wissels vrijmaken")
        box.advance(145_000)


def violations_with(thing, kind, panel):
    box, chance = Box(waalwijk(), panel), random.Random(f"{thing} {kind}")
    fault = Action("fault", thing, kind)
    drill(box, fault, chance)
    box.act(fault)
    work_at_random(box, chance, 30)
    return box.monitor.violations


if __name__ == "__main__":
    panel = sys.argv[1] if sys.argv[1:] else "begin-eindknop"
    faults = every_fault(panel)
    tripped = [(thing, kind, listed) for thing, kind, listed in faults if violations_with(thing, kind, panel)]
    for thing, kind, listed in tripped:
        print(f"{thing}: {kind}{'' if listed else '  NOT LISTED AS WRONG-SIDE'}")
    unlisted = sum(not listed for *_, listed in tripped)
    print(f"{len(faults)} faults, {len(tripped)} trip the monitor, {unlisted} of those not listed")
    sys.exit(unlisted > 0)
