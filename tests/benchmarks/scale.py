"""Benchmarks of growth. A ratio is the cost per track of a large plan over that of a small one."""

import math
import time
from pathlib import Path

import yaml

from nxtableau.files import library
from nxtableau.files.layout.reader import load_layout
from nxtableau.plan.routes import RouteMap
from nxtableau.training.box import Box
from tests.random_plans import ladder_layout
from tests.support import cancel, plan_from, set_route

COPIES = 10
MOST_RATIO = {"load": 1.6, "run": 1.6, "relays": 1.1}
NAMED = ("wissels", "signals", "ends", "crossings", "grendels", "shunting areas")
POINTS = ("from", "to", "via", "at", "bridge")
REFERENCES = (
    *("section", "platform", "fouled by", "approach", "vooraankondiging", "on sight until", "keuzeknoppen"),
    *("when", "eis", "verzoek", "wissels", "signals", "fixed", "grendels"),
)


def ladder():
    small, large = (_measure(ladder_layout(crossovers)) for crossovers in (20, 80))
    yield from _report("A ladder of 20 crossovers", small, "of 80", large)


def ten_stations():
    name, path = largest()
    small, large = (_measure(_copies(path, count)) for count in (1, COPIES))
    yield from _report(name, small, f"{COPIES} times over", large)


def opening():
    name, path = largest()
    started = time.process_time()
    Box(load_layout(path))
    yield f"Loading {name}", time.process_time() - started, "s", 2


def largest():
    return max(library.layouts().items(), key=lambda pair: len(load_layout(pair[1]).blades))


def _report(name, small, other, large):
    for label, figures in ((name, small), (f"The same {other}", large)):
        yield f"{label} ({figures['wissels']} wissels): loading", figures["load"], "s", None
        yield f"{label}: setting and cancelling {figures['routes']} routes", figures["run"], "s", None
        yield f"{label}: relays", figures["relays"] / 1000, "thousand", None
    for what, most in MOST_RATIO.items():
        ratio = large[what] / small[what] * small["tracks"] / large["tracks"]
        yield f"The same {other}: {what} per track", ratio, "times as much", most


def _measure(text):
    """The best of three, since the small plans take only a moment."""
    load = run = math.inf
    for _ in range(3):
        started = time.process_time()
        box = Box(plan := plan_from(text))
        load = min(load, time.process_time() - started)
        route_map = RouteMap(plan)
        routes = {r.begin.name: r for r in route_map.preferred_routes() if not route_map.on_sight_only(r)}
        started, cleared = time.process_time(), 0
        for begin, route in routes.items():
            set_route(box, begin, route.exit.name)
            box.advance(30_000)
            cleared += box.state(f"sein {begin}") != "red"
            cancel(box, begin)
            box.advance(route.begin.release_time + 5_000)
        run = min(run, time.process_time() - started)
        assert cleared > len(routes) / 2
    sizes = {"tracks": len(plan.tracks), "wissels": len(plan.blades), "routes": len(routes)}
    return {"load": load, "run": run, "relays": len(box.network.relays), **sizes}


def _copies(path: Path, count):
    """Renamed copies of a layout side by side, without its timetable."""
    layout = yaml.load(path.read_text(encoding="utf-8"), yaml.BaseLoader)
    columns = [point[0] for track in load_layout(path).tracks for point in track.shape]
    width = math.ceil(max(columns) - min(columns)) + 10
    whole = {key: layout[key] for key in ("format", "title", "panel", "rules") if key in layout}
    for n in range(count):
        prefix = f"{chr(ord('a') + n)}."
        for key in ("tracks", "required wissels"):
            whole.setdefault(key, []).extend(_moved(each, prefix, n * width) for each in layout.get(key, []))
        for key in NAMED:
            for name, each in layout.get(key, {}).items():
                whole.setdefault(key, {})[prefix + name] = _moved(each, prefix, n * width)
    return yaml.safe_dump(whole, sort_keys=False)


def _moved(thing, prefix, dx):
    def shifted(point):
        return [shifted(p) for p in point] if isinstance(point[0], list) else [float(point[0]) + dx, point[1]]

    def renamed(name):
        return [prefix + each for each in name] if isinstance(name, list) else prefix + name

    return {
        key: shifted(value) if key in POINTS else renamed(value) if key in REFERENCES else value
        for key, value in thing.items()
    }
