"""A treindienstleider who presses, turns and sends trains at random."""

from functools import cache

from nxtableau.plan.routes import RouteMap
from nxtableau.training.actions import Action
from tests.support import cancel, do, set_route


@cache
def routes_of(plan):
    return RouteMap(plan).routes()


def sections_of(plan, route):
    return list(dict.fromkeys(filter(None, (plan.track(turn.step).section for turn in route.turns))))


def meddle_with(box, route, chance):
    """Puts a vehicle somewhere in the route for a while, and throws a key there."""
    section = chance.choice(sections_of(box.plan, route) or list(box.plan.sections))
    do(box, "occupy", section)
    box.advance(chance.choice([0, 600, 600]))
    for key in [
        f"wisselsleutel {end.wissel}" for end in box.plan.wissel_ends.values() if end.section == section
    ]:
        do(box, "set", key, chance.choice(["up", "down"]))
        box.advance(chance.choice([0, 7000]))
        do(box, "set", key, "middle")
    do(box, "clear", section)


def work_at_random(box, chance, moves):
    plan, routes = box.plan, routes_of(box.plan)
    controls = [c for c in box.desk.controls.values() if c.kind != "schakelaar"]
    route = chance.choice(routes)
    for _ in range(moves):
        roll = chance.random()
        if roll < 0.15:
            meddle_with(box, route, chance)
        elif roll < 0.38:
            route = chance.choice(routes)
            choice = chance.choice(["NORM", "NORM", "BS", "AUT" if route.begin.automatic else "NORM"])
            set_route(box, route.begin.name, route.exit.name, choice)
        elif roll < 0.5:
            cancel(box, chance.choice(list(plan.worked_signals)))
        elif roll < 0.65:
            control = chance.choice(controls)
            position = chance.choice([*control.positions, control.rest])
            if position in ("pressed", "pulled"):
                do(box, "pull" if position == "pulled" else chance.choice(["press", "hold"]), control.name)
            elif len(control.latching) > 1:
                do(box, "set", control.name, position)
        elif roll < 0.72:
            for control in controls:
                if box.desk.positions[control.name] == "pressed":
                    do(box, "release", control.name)
                elif control.kind == "wisselsleutel" and box.desk.positions[control.name] != "middle":
                    do(box, "set", control.name, "middle")
        elif roll < 0.77:
            do(box, "occupy", chance.choice(list(plan.sections)))
        elif roll < 0.88:
            for section in list(box.outside.wagons):
                do(box, "clear", section)
            for number in [n for n, driver in box.traffic.drivers.items() if driver.train.wrecked]:
                do(box, "remove train", number)
        elif roll < 0.96:
            options = {"from": chance.choice(list(plan.ends)), "length": chance.choice(["20", "110", "300"])}
            do(box, "add train", str(len(box.traffic.numbers) + 1), **options)
        elif box.traffic.drivers:
            do(box, "remove train", chance.choice(list(box.traffic.drivers)))
        box.advance(chance.choice([0, 30, 150, 700, 2500, 8000, 40_000]))


def tidy_up(box):
    """Takes every vehicle away, cancels every route, and lets all time relays run."""
    for number in [*box.traffic.queued, *box.traffic.drivers]:
        box.act(Action("remove train", number))
    for section in list(box.outside.wagons):
        do(box, "clear", section)
    for name, control in box.desk.controls.items():
        if box.desk.positions[name] == "pressed":
            do(box, "release", name)
        elif box.desk.positions[name] != control.rest:
            do(box, "set", name, control.rest)
    for signal in box.plan.worked_signals:
        cancel(box, signal)
    for thing, _ in box.faults.present():
        do(box, "repair", thing)
    box.advance(140_000)
