"""Seeded track plans: parallel lines with every kind of junction, signalled in unusual ways too."""

import random
from collections import defaultdict
from itertools import count

from tests.support import plan_from

CELL, SPACING = 8, 6


def random_plan(seed):
    return plan_from(random_layout(seed))


def random_layout(seed):
    body = "".join(
        f"{key}:\n" + "".join(f"  {line}\n" for line in lines) for key, lines in _Plan(seed).parts.items()
    )
    return f"format: 1\ntitle: Plan {seed}\n{body}"


class _Plan:
    def __init__(self, seed):
        self.chance = chance = random.Random(seed)
        self.rows, self.columns = chance.choice([1, 2, 2, 3, 3, 3]), chance.randint(4, 7)
        self.parts, self.sections = defaultdict(list), {}
        self.odd, self.even = count(1, 2), count(2, 2)
        for row in range(self.rows):
            self.line(row)
        for column in range(1, self.columns - 1):
            row = chance.randrange(self.rows)
            x0, x1 = (column * CELL + dx for dx in chance.choice([(1, 7), (7, 1)]))
            if self.rows == 3 and chance.random() < 0.4:
                self.across(column, x0, x1)
            elif row + 1 < self.rows and chance.random() < 0.85:
                self.crossover(row, column, x0, x1)
            elif chance.random() < 0.8:
                self.siding(row, column, x0, x1)

    def sometimes(self, odds, text):
        return f", {text}" if self.chance.random() < odds else ""

    def track(self, a, b, section, length, extra=""):
        extra += f", section: {section}" if section else ""
        self.parts["tracks"].append(f"- {{from: {list(a)}, to: {list(b)}, length: {length}{extra}}}")

    def signal(self, at, facing, approach=None):
        extra = self.sometimes(0.5, "automatic: yes") + self.sometimes(0.15, "doorkoppelen: yes")
        extra += self.sometimes(0.2, "speed numbers: yes") + self.sometimes(0.1, "kind: dwarf")
        extra += self.sometimes(0.5, f"approach: {approach}") if approach else ""
        self.parts["signals"].append(f"{next(self.even)}: {{at: {list(at)}, facing: {facing}{extra}}}")

    def wissel(self, name, at, extra=""):
        if "ontspoortong" not in extra:
            extra += self.sometimes(0.15, "prefer: reverse") + self.sometimes(0.2, "speed: 80")
        self.parts["wissels"].append(f"{name}: {{at: {list(at)}{extra}}}")

    def line(self, row):
        chance, y, last = self.chance, row * SPACING, self.columns - 1
        for column in range(self.columns):
            x, before = column * CELL, self.sections.get((row, column - 1))
            joined = 1 < column < last and chance.random() < 0.15
            name = self.sections[row, column] = before if joined else f"R{row}C{column}T"
            self.track(
                (x, y), (x + CELL, y), name, 900 if column in (0, last) else chance.choice([60, 120, 400])
            )
            if column and not joined:
                if column == 1 or chance.random() < 0.4:
                    self.signal((x, y), "right", before)
                if column == last or chance.random() < 0.4:
                    self.signal((x, y), "left", name)
        for side, x in (("W", 0), ("E", self.columns * CELL)):
            kind = chance.choice(["entry", "exit", "both ways", "both ways, line: enkelspoor", "buffer stop"])
            self.parts["ends"].append(f"{side}{row}: {{at: [{x}, {y}], kind: {kind}}}")

    def crossover(self, row, column, x0, x1):
        y, number = row * SPACING, next(self.odd)
        middle, below = (column * CELL + 4, y + 3), self.sections[row + 1, column]
        self.track((x0, y), middle, self.sections[row, column], 30)
        self.track(middle, (x1, y + SPACING), below, 30)
        names = (f"{number}A", f"{number}B") if self.chance.random() < 0.7 else (number, next(self.odd))
        normal = self.sometimes(0.15, "normal: curved")
        self.wissel(names[0], (x0, y), normal + self.sometimes(0.15, f"fouled by: {below}"))
        self.wissel(names[1], (x1, y + SPACING), normal)

    def across(self, column, x0, x1):
        """From the top line to the bottom one, over the middle one by a crossing or an Engels wissel."""
        points = [(x0 + (x1 - x0) * part, 2 * SPACING * part) for part in (0, 0.25, 0.75, 1)]
        for row in range(3):
            self.track(points[row], points[row + 1], self.sections[row, column], 60 if row == 1 else 30)
        centre, number = (column * CELL + 4, SPACING), next(self.odd)
        kind = self.chance.choice([None, "engels", "half engels"])
        coupled = kind == "engels" and self.chance.random() < 0.5
        self.wissel(f"{number}A" if coupled else number, points[0])
        self.wissel(next(self.odd), points[3])
        if kind is None:
            self.parts["crossings"].append(f"X{column}: {{at: {list(centre)}}}")
            return
        slip = f", slip: {self.chance.choice(['above', 'below'])}" if kind == "half engels" else ""
        halves = [f"{number}B" if coupled else next(self.odd), next(self.odd)]
        for name in halves if x0 < x1 else reversed(halves):
            self.wissel(name, centre, f", kind: {kind}{slip}")

    def siding(self, row, column, x0, x1):
        y, number, way = row * SPACING, next(self.odd), 1 if x1 > x0 else -1
        gate, outwards = (x0 + 4 * way, y - 2), "left" if way > 0 else "right"
        self.track((x0, y), gate, self.sections[row, column], 50, f", via: {[x0 + 2 * way, y - 2]}")
        section = self.chance.choice([None, f"K{column}T", f"K{column}T, indication only: yes"])
        self.track(gate, (x1, y - 2), section, 200)
        self.wissel(number, (x0, y))
        self.signal(gate, outwards)
        self.parts["ends"].append(f"K{column}: {{at: [{x1}, {y - 2}], kind: buffer stop}}")
        if self.chance.random() < 0.6:
            tong, need = next(self.odd), self.chance.choice(["eis", "verzoek"])
            self.wissel(tong, (x0 + 3 * way, y - 2), f", kind: ontspoortong, facing: {outwards}")
            self.parts["required wissels"].append(f"- {{when: {number} normal, {need}: {tong} normal}}")


def _overweg(chance, name, points, *more):
    kind = chance.choice(["aki", "ahob", "ahob, steller: B2", "aob", "ahob, signals wait for: time"])
    extras = ["delay: yes", "guaranteed opening: yes", "width: 20 m", *more]
    extras += ["vooraankondiging: yes"] * (kind != "aob")
    chosen = "".join(f", {extra}" for extra in extras if chance.random() < 0.3)
    return f"  {name}: {{at: {points}, kind: {kind}{chosen}}}\n"


def random_layout_with_overwegen(seed):
    """Roads over every line of a random plan, wherever that happens to put them."""
    plan, chance = _Plan(seed), random.Random(f"overwegen {seed}")
    roads = [
        _overweg(chance, f"{column}.5", [[column * CELL + dx, row * SPACING] for row in range(plan.rows)])
        for column in chance.sample(range(plan.columns), 3)
        for dx in [chance.choice([0.5, 7.5])]
    ]
    return random_layout(seed) + "overwegen:\n" + "".join(roads)


def random_line_with_overwegen(seed):
    """A station at the west end of an open line of any kind, with block signals and roads at random."""
    chance = random.Random(seed)
    end = chance.choice(
        ["exit", "entry", "both ways", "both ways, line: enkelspoor"]
        + [f"{kind}, line: beveiligd linkerspoor" for kind in ("exit", "entry")]
    )
    lengths = [1500, 300, 100, *(chance.choice([30, 30, 200, 500, 900]) for _ in range(9)), 1900]
    tracks = [
        f"  - {{from: [{4 * n}, 0], to: [{4 * n + 4}, 0], section: L{n}T, length: {length}}}\n"
        for n, length in enumerate(lengths)
    ]
    signals = ["  2: {at: [4, 0], facing: right}\n", "  4: {at: [4, 0], facing: left}\n"]
    signals += ["  6: {at: [8, 0], facing: right, automatic: yes}\n", "  8: {at: [12, 0], facing: left}\n"]
    for facing in {"exit": ["right"], "entry": ["left"], "both ways": []}.get(end, ["right", "left"]):
        for n in chance.sample(range(4, 13), 2):
            signals.append(f"  P{n}{facing[0]}: {{at: [{4 * n}, 0], facing: {facing}, kind: block}}\n")
    roads = [_overweg(chance, f"{n}.5", [4 * n + 2, 0]) for n in (2, *chance.sample(range(3, 12), 3))]
    kastje = chance.choice(["yes", "no"])
    return (
        f"format: 1\ntitle: Line {seed}\nrules: {{line speed: {chance.choice([80, 130])}}}\n"
        f"tracks:\n{''.join(tracks)}signals:\n{''.join(signals)}overwegen:\n{''.join(roads)}"
        f"ends:\n  W: {{at: [0, 0], kind: both ways, line: enkelspoor}}\n  E: {{at: [52, 0], kind: {end}}}\n"
        f"stop buttons:\n  oost: {{overweg: 2.5, signals: 6, time: 30 s, kastje: {kastje}}}\n"
    )


def ladder_layout(crossovers):
    """Two lines with crossovers in turn, and signals only at the ends: the paths double again and again."""
    last = (crossovers + 1) * CELL
    tracks = [
        f"  - {{from: [{c * CELL}, {y}], to: [{(c + 1) * CELL}, {y}], section: Y{y}C{c}T, length: 80}}"
        for y in (0, SPACING)
        for c in range(crossovers + 2)
    ]
    wissels = []
    for c in range(1, crossovers + 1):
        x, (ya, yb) = c * CELL, (0, SPACING) if c % 2 else (SPACING, 0)
        tracks.append(f"  - {{from: [{x + 1}, {ya}], to: [{x + 4}, 3], section: Y{ya}C{c}T, length: 30}}")
        tracks.append(f"  - {{from: [{x + 4}, 3], to: [{x + 7}, {yb}], section: Y{yb}C{c}T, length: 30}}")
        wissels += [f"  {2 * c - 1}A: {{at: [{x + 1}, {ya}]}}", f"  {2 * c - 1}B: {{at: [{x + 7}, {yb}]}}"]
    corners = [(2, 0, CELL, 0, "right"), (4, 0, CELL, SPACING, "right")]
    corners += [(6, last + CELL, last, 0, "left"), (8, last + CELL, last, SPACING, "left")]
    signals = [f"  {n}: {{at: [{x}, {y}], facing: {facing}}}" for n, _, x, y, facing in corners]
    ends = [f"  A{n}: {{at: [{x}, {y}], kind: both ways}}" for n, x, _, y, _ in corners]
    head = ["format: 1", "title: Ladder", "tracks:"]
    return "\n".join([*head, *tracks, "wissels:", *wissels, "signals:", *signals, "ends:", *ends, ""])
