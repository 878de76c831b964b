"""The routes that TS2's links allow are worked out here, apart from the importer, and compared with ours."""

import json
import random
import zipfile

import pytest

from nxtableau.cli.main import main
from nxtableau.files.layout.reader import load_layout
from nxtableau.files.ts2.convert import import_ts2
from nxtableau.plan.routes import RouteMap
from nxtableau.training.box import Box
from tests.support import ROOT, do, set_route

DRAIN = ROOT.parent / "shared" / "outside" / "ts2-drain.json"
LINKS = ("previousTiId", "nextTiId", "reverseTiId")


class Simulation:
    def __init__(self):
        self.items = {}

    def add(self, kind, x=0, y=0, **more):
        name = str(len(self.items) + 1)
        self.items[name] = {"__type__": f"{kind}Item", "x": x, "y": y, **more}
        return name

    def join(self, one, other):
        self.items[one[0]][LINKS[one[1]]], self.items[other[0]][LINKS[other[1]]] = other[0], one[0]

    def line(self, one, other, kind="Line", **more):
        (x, y), (xf, yf) = self.port(*one), self.port(*other)
        name = self.add(kind, x, y, xf=xf, yf=yf, **{"realLength": 200, **more})
        self.join(one, (name, 0))
        self.join((name, 1), other)
        return name

    def port(self, name, n):
        item, leg = self.items[name], "fnr"[n]
        if item["__type__"] == "PointsItem":
            return item["x"] + item[f"x{leg}"], item["y"] + item[f"y{leg}"]
        return item["x"], item["y"]

    def points(self, x, y, way=1, side=1, **more):
        return self.add("Points", x, y, xf=-5 * way, yf=0, xn=5 * way, yn=0, xr=5 * way, yr=5 * side, **more)

    def save(self, folder):
        path = folder / "sim.json"
        path.write_text(json.dumps({"options": {"title": 'A: "b" #c'}, "trackItems": self.items}))
        return path


def passing_loop():
    """Signal 2, points 3 and 4 with a loop between them, and a buffer 5."""
    s = Simulation()
    end, signal = s.add("End"), s.add("Signal", 100, name="S 1")
    left, right = s.points(150, 0, name="7A"), s.points(350, 0, way=-1, name="7B")
    buffer = s.add("Signal", 450, signalType="BUFFER")
    s.line((end, 0), (signal, 0))
    s.line((signal, 1), (left, 0))
    s.line((left, 1), (right, 1), placeCode="X", trackCode="1", realLength=300, maxSpeed=25)
    s.line((left, 2), (right, 2))
    s.line((right, 0), (buffer, 0))
    s.add("Platform", placeCode="X", trackCode="1")
    return s


def tangle(seed):
    """Items linked at random, on a drawing that has nothing to do with the links."""
    s, chance = Simulation(), random.Random(seed)
    width, height = chance.choice([(0, 0), (40, 0), (10, 10), (60, 20)])
    ports, points = [], []
    for _ in range(chance.randint(4, 22)):
        at = chance.randint(0, width) * 10, chance.randint(0, height) * 10 + chance.choice([0, 0, 0, 1.3])
        name = chance.choice([None, "", "1", "1A", "1B", "a", "A", "2", "1T", "[x]: #", "K1"])
        kind = chance.choice(["Points", "Points", "Signal", "Signal", "Signal", "Buffer", "End"])
        if kind == "Points":
            points.append(
                item := s.points(*at, chance.choice([-1, 0, 1]), chance.choice([-1, 0, 1]), name=name)
            )
        else:
            item = s.add("End" if kind == "End" else "Signal", *at, name=name, signalType=kind.upper())
        ports += [(item, n) for n in range({"Points": 3, "End": 1}.get(kind, 2))]
    chance.shuffle(ports)
    lines = []
    for one, other in zip(ports[::2], ports[1::2], strict=False):
        if one[0] == other[0] or other[0] in [s.items[one[0]].get(link) for link in LINKS]:
            middle = s.add("Signal", *s.port(*one))
            lines += [s.line(one, (middle, 0)), s.line((middle, 1), other)]
        elif chance.random() < 0.25:
            s.join(one, other)
        else:
            kind, length = chance.choice(["Line", "Line", "InvisibleLink"]), chance.choice([0, 1, 40, 500])
            lines.append(s.line(one, other, kind, realLength=length))
    for key, group in (("conflictTiId", lines), ("pairedTiId", points)):
        for name in group:
            if chance.random() < 0.25:
                s.items[name][key] = chance.choice(group)
    return s


def their_routes(items):
    """Begin signal, end signal (None at an edge) and lies, for each path that passes no points twice."""
    for begin, signal in items.items():
        waiting = [(begin, signal.get("nextTiId"), {})] if signal["__type__"] == "SignalItem" else []
        while waiting and signal.get("signalType") != "BUFFER":
            last, name, lies = waiting.pop()
            item = items.get(name)
            if item is None or item["__type__"] == "EndItem":
                yield begin, None, lies
                continue
            port = [item.get(link) for link in LINKS].index(last)
            if item["__type__"] == "SignalItem" and port == 0:
                yield begin, name, lies
            elif item["__type__"] != "PointsItem":
                waiting.append((name, item.get(LINKS[1 - port]), lies))
            elif name not in lies:
                ways = [(0, port)] if port else [(1, 1), (2, 2)]
                waiting += [(name, item.get(LINKS[out]), lies | {name: " NR"[lie]}) for out, lie in ways]


def our_routes(plan):
    return [
        (route.begin.name, route.exit.name, {name: lie.letter for name, lie in route.wissels.items()})
        for route in RouteMap(plan).routes()
    ]


def assert_sets(plan, begin, end, lies):
    box = Box(plan)
    for name, lie in lies.items():
        do(box, "set", f"wisselsleutel {plan.wissel_ends[name].wissel}", "down" if lie == "N" else "up")
    set_route(box, begin, end)
    box.advance(15_000)
    assert box.state(f"sein {begin}") != "red"


def test_the_routes_of_drain_are_ours_and_clear_their_signals(tmp_path, capsys):
    if not DRAIN.exists():
        pytest.skip("ts2-drain.json is not beside this checkout")
    assert main(["import", str(DRAIN), "-o", str(tmp_path / "out.yaml"), "--json"]) == 0
    names, plan = json.loads(capsys.readouterr().out), load_layout(tmp_path / "out.yaml")
    table, ours = json.loads(DRAIN.read_bytes())["routes"].values(), our_routes(plan)
    assert len(table) == 22
    for route in table:
        begin, end = (names["signals"][route[key]] for key in ("beginSignal", "endSignal"))
        lies = {names["wissels"][name]: "NR"[lie] for name, lie in route["directions"].items()}
        assert (begin, end, lies) in ours
        box = Box(plan)
        set_route(box, begin, end)
        box.advance(15_000)
        assert box.state(f"sein {begin}") != "red"
        assert {name: box.state(f"wissel {name}")[0].upper() for name in lies} == lies


@pytest.mark.parametrize("seed", range(40))
def test_their_links_win_over_any_drawing(seed, tmp_path):
    simulation = tangle(seed)
    imported = import_ts2(simulation.save(tmp_path))
    for kind, names in (("SignalItem", imported.signals), ("PointsItem", imported.wissels)):
        assert set(names) == {name for name, item in simulation.items.items() if item["__type__"] == kind}
        assert len(set(names.values())) == len(names)
    if any("was added" in note for note in imported.changed):
        return  # a signal in a loop cuts routes in two
    ours = our_routes(imported.plan)
    for begin, end, lies in their_routes(simulation.items):
        ends = [imported.signals[end]] if end else imported.plan.ends
        named = {imported.wissels[name]: lie for name, lie in lies.items()}
        assert any((imported.signals[begin], name, named) in ours for name in ends)


def test_a_small_station_keeps_its_names_lengths_speeds_and_platform(tmp_path):
    simulation = passing_loop()
    simulation.items["3"]["pairedTiId"], simulation.items["4"]["pairedTiId"] = "4", "3"
    imported = import_ts2(simulation.save(tmp_path))
    plan = imported.plan
    assert (plan.title, imported.signals["2"]) == ('A: "b" #c', "S_1")
    assert imported.wissels == {"3": "7A", "4": "7B"}
    assert list(plan.wissels) == ["7"]
    assert sum(track.length for track in plan.tracks) == pytest.approx(1100)
    assert [(track.platform, track.speed) for track in plan.tracks if track.platform] == [("1", 90)]
    assert plan.ends[imported.signals["5"]].kind == "buffer stop"
    for lie in "NR":
        assert_sets(plan, "S_1", imported.signals["5"], {"7A": lie, "7B": lie})


def test_a_pair_that_would_bar_a_route_is_not_coupled(tmp_path):
    simulation = passing_loop()
    right = simulation.items["4"]
    right.update(nextTiId=right["reverseTiId"], reverseTiId=right["nextTiId"], yn=5, yr=0, pairedTiId="3")
    imported = import_ts2(simulation.save(tmp_path))
    assert len(imported.plan.wissels) == len(our_routes(imported.plan)) == 2
    assert "normal: curved" in imported.text
    assert any("not coupled" in note for note in imported.changed)


def test_a_conflict_becomes_a_crossing_that_takes_one_route_at_a_time(tmp_path):
    s, lines = Simulation(), []
    for name, y in (("2", 0), ("4", 100)):
        signal = s.add("Signal", 50, y, name=name)
        s.line((s.add("End", 0, y), 0), (signal, 0))
        lines.append(s.line((signal, 1), (s.add("End", 150, 100 - y, name=f"E{name}"), 0)))
    s.items[lines[0]]["conflictTiId"] = lines[1]
    box = Box(import_ts2(s.save(tmp_path)).plan)
    for name in "24":
        set_route(box, name, f"E{name}")
    box.advance(10_000)
    assert [box.state(f"sein {name}") == "red" for name in "24"] == [False, True]


def test_a_loop_without_signals_gets_one(tmp_path):
    s = Simulation()
    signal, way_in, way_out = s.add("Signal", 0, 50), s.points(100, 0, way=-1), s.points(200, 0)
    s.line((signal, 1), (way_in, 2))
    s.line((way_in, 0), (way_out, 0))
    s.line((way_out, 1), (way_in, 1))
    imported = import_ts2(s.save(tmp_path))
    assert len(imported.plan.signals) == 2
    assert any("was added" in note for note in imported.changed)


def test_an_older_zipped_file_with_numbers_for_ids(tmp_path):
    simulation = passing_loop()
    expected = import_ts2(simulation.save(tmp_path)).text
    for name, item in simulation.items.items():
        item.update({link: int(item[link]) for link in LINKS if link in item}, tiId=int(name))
    simulation.items["5"].update(__type__="BumperItem", signalType=None)
    simulation.items = list(simulation.items.values())
    with zipfile.ZipFile(tmp_path / "sim.ts2", "w") as archive:
        archive.write(simulation.save(tmp_path), "simulation.json")
    assert import_ts2(tmp_path / "sim.ts2").text == expected


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (b"", "not valid JSON"),
        (b'{\n"trackItems": {', "sim.json:2:"),
        (b"\xff\xfe\x00", "not a text file"),
        (b"[" * 100_000, "nested more than"),
        (b"[]", "no 'trackItems'"),
        (b'{"trackItems": {}}', "no track"),
        (b'{"trackItems": {"1": 5}}', "track item 1"),
        (b'{"trackItems": {"1": {"__type__": "LineItem", "x": NaN}}}', "for 'x'"),
        (b'{"trackItems": {"1": {"__type__": "LineItem", "realLength": [1]}}}', "for 'realLength'"),
        (b"PK\x03\x04", "damaged"),
        (b"SQLite format 3\x00", "TS2 0.4"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_damage_is_explained(data, words, tmp_path, capsys):
    (tmp_path / "sim.json").write_bytes(data)
    assert main(["import", str(tmp_path / "sim.json"), "-o", str(tmp_path / "out.yaml")]) == 2
    assert words in capsys.readouterr().err
    assert not (tmp_path / "out.yaml").exists()


def test_the_input_is_never_written_over(tmp_path):
    path = passing_loop().save(tmp_path)
    before = path.read_bytes()
    assert main(["import", str(path), "-o", str(path)]) == 2
    assert path.read_bytes() == before
