"""Benchmarks of growth. A ratio is the cost per track of a large plan over that of a small one."""

import math
from pathlib import Path

import yaml

from nxtableau.files import library
from nxtableau.files.layout.reader import load_layout
from nxtableau.plan.routes import RouteMap
from nxtableau.training.box import Box
from tests.benchmarks.timing import compare, seconds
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
    small, large = (_Plan(ladder_layout(crossovers)) for crossovers in (20, 80))
    yield from _report("A ladder of 20 crossovers", small, "of 80", large)


def ten_stations():
    name, path = largest()
    small, large = (_Plan(_copies(path, count)) for count in (1, COPIES))
    yield from _report(name, small, f"{COPIES} times over", large)


def opening():
    name, path = largest()
    yield f"Loading {name}", seconds(lambda: Box(load_layout(path))), "s", 2


def largest():
    return max(library.layouts().items(), key=lambda pair: len(load_layout(pair[1]).blades))


def _report(name, small, other, large):
    size = len(large.box.plan.tracks) / len(small.box.plan.tracks)
    relays = [len(each.box.network.relays) for each in (small, large)]
    found = {
        "load": compare(small.load, large.load, round(size)),
        "run": compare(small.run, large.run, round(size)),
        "relays": iter((*relays, relays[1] / relays[0])),
    }
    for label, each in ((name, small), (f"The same {other}", large)):
        yield f"{label} ({len(each.box.plan.blades)} wissels): loading", next(found["load"]), "s", None
        yield f"{label}: setting and cancelling {len(each.routes)} routes", next(found["run"]), "s", None
        yield f"{label}: relays", next(found["relays"]) / 1000, "thousand", None
    for what, most in MOST_RATIO.items():
        yield f"The same {other}: {what} per track", next(found[what]) / size, "times as much", most


class _Plan:
    def __init__(self, text):
        self._text = text
        self.box = Box(plan_from(text))
        route_map = RouteMap(self.box.plan)
        self.routes = {
            r.begin.name: r for r in route_map.preferred_routes() if not route_map.on_sight_only(r)
        }

    def load(self):
        return seconds(lambda: Box(plan_from(self._text)))

    def run(self):
        box = Box(self.box.plan)
        return seconds(self._work, box)

    def _work(self, box):
        cleared = 0
        for begin, route in self.routes.items():
            set_route(box, begin, route.exit.name)
            box.advance(30_000)
            cleared += box.state(f"sein {begin}") != "red"
            cancel(box, begin)
            box.advance(route.begin.release_time + 5_000)
        assert cleared > len(self.routes) / 2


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
