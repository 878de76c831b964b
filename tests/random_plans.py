"""Seeded track plans: parallel lines with crossovers and sidings, signalled in unusual ways too."""

import random
from itertools import count

from tests.support import plan_from

CELL, SPACING = 8, 6


def random_plan(seed):
    return plan_from(random_layout(seed))


def random_layout(seed):
    chance = random.Random(seed)
    rows, columns = chance.randint(1, 3), chance.randint(4, 7)
    tracks, wissels, signals, ends = [], [], [], []
    odd, even = count(1, 2), count(2, 2)

    def track(a, b, section, length, via=None):
        extra = (f", section: {section}" if section else "") + (f", via: {list(via)}" if via else "")
        tracks.append(f"- {{from: {list(a)}, to: {list(b)}, length: {length}{extra}}}")

    def signal(at, facing, approach=None):
        extra = f", approach: {approach}" if approach and chance.random() < 0.5 else ""
        automatic = chance.choice(["yes", "no"])
        signals.append(f"{next(even)}: {{at: {list(at)}, facing: {facing}, automatic: {automatic}{extra}}}")

    def wissel(name, at):
        wissels.append(f"{name}: {{at: {list(at)}, normal: {normal}}}")

    sections = {}
    for row in range(rows):
        y = row * SPACING
        for column in range(columns):
            x, outer = column * CELL, column in (0, columns - 1)
            joined = 1 < column < columns - 1 and chance.random() < 0.15
            name = sections[row, column] = sections[row, column - 1] if joined else f"R{row}C{column}T"
            track((x, y), (x + CELL, y), name, 900 if outer else chance.choice([60, 120, 400]))
            if column and not joined:
                if column == 1 or chance.random() < 0.4:
                    signal((x, y), "right", sections[row, column - 1])
                if column == columns - 1 or chance.random() < 0.4:
                    signal((x, y), "left", name)
        for side, x in (("W", 0), ("E", columns * CELL)):
            kind = chance.choice(["entry", "exit", "both ways", "both ways", "buffer stop"])
            ends.append(f"{side}{row}: {{at: [{x}, {y}], kind: {kind}}}")

    for column in range(1, columns - 1):
        x, row = column * CELL, chance.randrange(rows)
        y, number = row * SPACING, next(odd)
        normal = "curved" if chance.random() < 0.15 else "straight"
        x0, x1 = chance.choice([(x + 1, x + 7), (x + 7, x + 1)])
        if row + 1 < rows and chance.random() < 0.85:
            middle = (x + 4, y + 3)
            track((x0, y), middle, sections[row, column], 30)
            track(middle, (x1, y + SPACING), sections[row + 1, column], 30)
            names = (f"{number}A", f"{number}B") if chance.random() < 0.7 else (number, next(odd))
            wissel(names[0], (x0, y))
            wissel(names[1], (x1, y + SPACING))
        elif chance.random() < 0.7:
            way = 1 if x1 > x0 else -1
            gate = (x0 + 3 * way, y - 2)
            track((x0, y), gate, sections[row, column], 40, via=(x0 + 2 * way, y - 2))
            track(gate, (x1, y - 2), chance.choice([None, f"K{column}T"]), 200)
            wissel(number, (x0, y))
            signal(gate, "left" if way > 0 else "right")
            ends.append(f"K{column}: {{at: [{x1}, {y - 2}], kind: buffer stop}}")

    parts = {"tracks": tracks, "wissels": wissels, "signals": signals, "ends": ends}
    body = "".join(f"{key}:\n" + "".join(f"  {line}\n" for line in lines) for key, lines in parts.items())
    return f"format: 1\ntitle: Plan {seed}\n{body}"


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
