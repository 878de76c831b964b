"""Files beyond each limit, and awkward ones within them, for the tests and the benchmark."""

import io
import json
import zipfile

from nxtableau.files import library, limits
from nxtableau.files.scenario import load
from nxtableau.files.shifts import shift_data
from nxtableau.training.examiner.debrief import Mode
from nxtableau.training.past.saved import record
from nxtableau.training.shift import Shift
from nxtableau.units import DAY
from tests.benchmarks.scale import _copies
from tests.files.test_ts2 import Simulation
from tests.support import ROOT, waalwijk_text

HEAD = "format: 1\nlayout: waalwijk\n"
MB = limits.MEGABYTE


def command(folder, suffix, data):
    """Saves the file, and gives the words that make the command line read it."""
    path = folder / f"large{suffix}"
    path.write_bytes(data if isinstance(data, bytes) else data.encode())
    if suffix == ".nxr":
        return ["results", str(folder), "-o", str(folder / "out.csv")]
    if suffix == ".nxd":
        return ["shift", "replay", str(path)]
    if suffix in (".json", ".ts2"):
        return ["import", str(path), "-o", str(folder / "out.yaml")]
    return ["run" if suffix == ".yml" else "check", str(path)]


def zipped(data, method=zipfile.ZIP_DEFLATED, others=0):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", method) as archive:
        archive.writestr("simulation.json", data)
        for n in range(others):
            archive.writestr(str(n), "")
    return packed.getvalue()


def lines(pattern, count):
    return "".join(pattern.replace("N+1", str(n + 1)).replace("N", str(n)) + "\n" for n in range(count))


def ts2_line(loops, pitch=400):
    """Passing loops in a row, each of eleven items."""
    s = Simulation()
    last = s.add("End", -50), 0
    for n in range(loops):
        x, y = n % 200 * pitch, n // 200 * 100
        signal, left, right = s.add("Signal", x, y), s.points(x + 50, y), s.points(x + 300, y, way=-1)
        s.line(last, (signal, 0))
        s.line((signal, 1), (left, 0))
        for leg in (1, 2):
            starter = s.add("Signal", x + 250, y + 30 * (leg - 1))
            s.line((left, leg), (starter, 0))
            s.line((starter, 1), (right, leg))
        last = right, 0
    s.line(last, (s.add("End", x + 380, y), 0))
    return json.dumps({"trackItems": s.items})


def ts2_heap(kind, count, pitch=0):
    s = Simulation()
    for n in range(count):
        s.points(n * pitch, 0) if kind == "Points" else s.add(kind, n * pitch)
    return json.dumps({"trackItems": s.items})


def result(**changes):
    return json.dumps(json.loads((ROOT / "tests/samples/results-1/result.nxr").read_bytes()) | changes)


def shift(**changes):
    saved = record(Shift(load(library.layouts()["waalwijk"])), Mode.FREE, None, handed_in=False)
    return json.dumps(shift_data(saved) | changes)


def trains(count, more=""):
    return f"timetable:\n{more}  trains:\n" + lines("  - {number: N+1, from: A4, at: 8:00}", count)


def _crowded(row):
    signals = lines("  N: {at: [N, 0], facing: right}", 2000)
    tracks = lines(f"- {{from: [-1, {row}], to: [5000, {row}], length: 9}}", 2000)
    return f"format: 1\ntitle: a\nsignals:\n{signals}tracks:\n{tracks}"


def _nested_keys(count):
    return "[" + ",".join(f'{{"{n}":{{"a{n}":{{"b{n}":{{}}}}}}}}' for n in range(count)) + "]"


_WEEK = "steps:\n- wait: 168 h\n"
_FLICKER = "- {fault: {sectie 5AT: shows occupied}, intermittent: 0.1 s}\n"
_JSON = limits.MOST_JSON_VALUES

# For each case its suffix (a .yml is also run), what makes it, and words of the refusal.
BEYOND = {
    "a layout of 5 MB": (".yaml", lambda: "#" * 5 * MB, "larger than 4 MB"),
    "deep brackets": (".yaml", lambda: "a: " + "[" * 3 * MB, "nested more than 30"),
    "deep aliases": (
        ".yaml",
        lambda: "a0: &a0 []\n" + lines("aN+1: &aN+1 [*aN]", 600),
        "nested more than 30",
    ),
    "aliases that multiply": (
        ".yaml",
        lambda: "a0: &a0 []\n" + lines("aN+1: &aN+1 [*aN, *aN, *aN, *aN]", 25),
        "150000 values",
    ),
    "aliases of a long text": (
        ".yaml",
        lambda: f"a: &a {'x' * 19_000}\nb: [{'*a,' * 150_000}]",
        "its aliases",
    ),
    "a long text": (".yaml", lambda: f"{HEAD}title: {'é' * MB}", "20000 characters"),
    "a long name": (
        ".yaml",
        lambda: waalwijk_text("section: A4T", "section: " + "x" * 101),
        "100 characters",
    ),
    "a long label": (".yaml", lambda: waalwijk_text("section: A4T", "label: " + "x " * 60), "100 characters"),
    "many values": (".yaml", lambda: "a: [" + "[]," * MB + "]", "150000 values"),
    "many keys": (".yaml", lambda: lines("kN: é", 300_000), "150000 values"),
    "many documents": (".yaml", lambda: "---\n" * 900_000, "150000 values"),
    "many curly quotes": (".yaml", lambda: "a: [" + "\u201c,\u201d," * 450_000 + "]", "150000 values"),
    "many tracks": (
        ".yaml",
        lambda: "format: 1\ntracks:\n" + lines("- {from: [N, 0], to: [N+1, 0], length: 9}", 10_001),
        "10000 tracks",
    ),
    "many trains": (".yaml", lambda: HEAD + trains(2001), "2000 trains"),
    "many steps": (".yaml", lambda: HEAD + "steps:\n" + "- wait: 1 s\n" * 20_001, "20000 steps"),
    "many misspelt names": (
        ".yaml",
        lambda: HEAD + "steps:\n" + lines("- expect: {relais N AXRR: up}", 19_000),
        "stopped after 100 mistakes",
    ),
    "long tracks over many signals": (".yaml", lambda: _crowded("0"), "past too many"),
    "long tracks past many signals": (".yaml", lambda: _crowded("N+1"), "past too many"),
    "a far point": (".yaml", lambda: waalwijk_text("from: [0,", "from: [100001,"), "100000 squares"),
    "a long train": (".yaml", lambda: HEAD + "steps: [{add train: 1, from: A4, length: 1001 km}]", "1000 km"),
    "a long wait": (".yml", lambda: HEAD + "steps: [wait: 169 h]", "168 h"),
    "waits that add up": (".yml", lambda: HEAD + "steps:\n" + "- wait: 1 min\n" * 19_000, "168 h"),
    "a week of flickering": (".yml", lambda: f"{HEAD}steps:\n{_FLICKER}- wait: 167 h\n", "come and go"),
    "a week of dense traffic": (
        ".yml",
        lambda: HEAD + trains(9, "  repeat: 1 min\n") + _WEEK,
        "trains would",
    ),
    "a timetable that floods": (".yaml", lambda: HEAD + trains(1000, "  repeat: 1 min\n"), "trains an hour"),
    "an import of 21 MB": (".json", lambda: " " * 21 * MB, "larger than 20 MB"),
    "an import that unpacks to 100 MB": (".ts2", lambda: zipped(" " * 100 * MB), "more than 20 MB"),
    "an import packed with bzip2": (".ts2", lambda: zipped(" " * 30 * MB, zipfile.ZIP_BZIP2), "20 MB"),
    "an archive of many files": (".ts2", lambda: zipped("{}", others=1001), "1000 files"),
    "an import of many values": (".json", lambda: "[" + "{}," * 6 * MB + "0]", "1500000 values"),
    "a deep import": (".json", lambda: "[" * MB, "nested more than 30"),
    "an import of many items": (".json", lambda: ts2_heap("Text", 20_001), "20000 track items"),
    "an import of many points": (".json", lambda: ts2_heap("Points", 19_000), "points. Split"),
    "an import of many signals": (".json", lambda: ts2_heap("Signal", 19_000), "signals. Split"),
    "an import all in one place": (".json", lambda: ts2_heap("Points", 500), "50 items are in one place"),
    "an import all on one row": (".json", lambda: ts2_heap("Signal", 900, pitch=0.01), "20000 bends"),
    "a result of 21 MB": (".nxr", lambda: result(trainee="x" * 21 * MB), "larger than 20 MB"),
    "a result of many values": (".nxr", lambda: "[" + "[]," * 6 * MB + "0]", "1500000 values"),
    "a shift of 21 MB": (".nxd", lambda: " " * 21 * MB, "larger than 20 MB"),
    "a shift of many values": (".nxd", lambda: "[" + "[]," * 6 * MB + "0]", "1500000 values"),
    "a shift of a year": (".nxd", lambda: shift(time=365 * DAY), "168 h"),
    "a deep shift": (".nxd", lambda: "[" * MB, "nested more than 30"),
    "a deep result": (".nxr", lambda: result(more=json.loads("[" * 40 + "]" * 40)), "nested more than 30"),
}

# The last is the exit status.
WITHIN = {
    "ten times molenbroek": (".yaml", lambda: _copies(library.layouts()["molenbroek"], 10), 0),
    "an import of 2,200 items": (".json", lambda: ts2_line(200), 0),
    "an import of 5,500 items": (".json", lambda: ts2_line(500), 0),
    "the JSON that takes most memory": (".json", lambda: _nested_keys(_JSON // 8 - 1), 2),
    "wide letters in JSON": (".json", lambda: f'["\U0001f682{"x" * 19 * MB}"]', 2),
    "a week of the timetable": (".yml", lambda: f"{HEAD}timetable: layout\n{_WEEK}", 0),
    "a week on the CVL line": (".yml", lambda: f"format: 1\nlayout: veenlijn\n{_WEEK}", 0),
    "2,000 trains at once": (".yml", lambda: HEAD + trains(2000) + _WEEK, 0),
    "an hour of flickering": (".yml", lambda: f"{HEAD}steps:\n{_FLICKER}- wait: 1 h\n", 0),
    "a train of 1000 km": (
        ".yml",
        lambda: f"{HEAD}events: [do: {{add train: 1, from: A4, length: 1000 km, axles: 8}}]\n{_WEEK}",
        0,
    ),
    "a track of 1000 km": (
        ".yaml",
        lambda: waalwijk_text("length: 600 m", "length: 1000 km"),
        0,
    ),
    "19,000 steps": (".yml", lambda: HEAD + "steps:\n" + "- press: eindknop 12\n" * 19_000, 0),
    "1,000 events that wait": (
        ".yml",
        lambda: (
            f"{HEAD}timetable: layout\nevents:\n"
            + "- {when: {sein 4: green}, do: {wait: 1 s}}\n" * 1000
            + "steps: [wait: 1 h]"
        ),
        0,
    ),
    "10,000 tracks in a row": (
        ".yaml",
        lambda: (
            "format: 1\ntitle: a\nends: {A: {at: [0, 0], kind: entry}, B: {at: [10000, 0], kind: exit}}\n"
            "signals: {2: {at: [1, 0], facing: right}}\ntracks:\n"
            + lines("- {from: [N, 0], to: [N+1, 0], length: 9, section: NT}", 10_000)
        ),
        0,
    ),
}
