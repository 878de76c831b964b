"""Small lines like those in the overweg book."""

from pathlib import Path

from nxtableau.files.layout.overweg_checks import overweg_warnings
from nxtableau.training.actions import Action
from nxtableau.training.box import Box
from tests.support import plan_from

ONE_WAY, SINGLE = ("entry", "exit"), ("both ways", "both ways")


def line_text(overweg="kind: ahob", lengths=(900, 924, 30, 924, 900), ends=ONE_WAY, double=False, more=""):
    """Sections 0T, 1T and so on, with overweg 7.3 in the middle of 2T. A second track is run westwards."""
    rows = [(3, "", ends)] + [(0, "1", ONE_WAY[::-1])] * double
    text = "format: 1\ntitle: Lijn\ntracks:\n"
    for y, prefix, _ in rows:
        for n, length in enumerate(lengths):
            place = f"from: [{4 * n}, {y}], to: [{4 * n + 4}, {y}]"
            text += f"  - {{{place}, section: {prefix}{n}T, length: {length}}}\n"
    text += "ends:\n"
    for y, prefix, (west, east) in rows:
        text += f"  W{prefix}: {{at: [0, {y}], kind: {west}}}\n"
        text += f"  E{prefix}: {{at: [{4 * len(lengths)}, {y}], kind: {east}}}\n"
    return f"{text}overwegen:\n  7.3: {{at: {[[10, y] for y, _, _ in rows]}, {overweg}}}\n{more}"


def line(*args, **kwargs):
    return Box(plan_from(line_text(*args, **kwargs)))


def warnings(*args, **kwargs):
    return [w.text for w in overweg_warnings(plan_from(line_text(*args, **kwargs)), Path("plan.yaml"))]


def occupy(box, *sections):
    for section in sections:
        box.act(Action("occupy", section))


def seconds_until(box, thing, state, limit=400):
    start = box.now
    while state not in box.thing(thing)[1].read():
        assert box.now - start < limit * 1000, f"{thing} stays {box.state(thing)}"
        box.advance(20 if box.now - start < 30_000 else 500)
    return (box.now - start) / 1000


def run_over(box, *sections, watching="relais 7.3 XR"):
    """A short train, section by section; the state of the thing with the train wholly in each, and after."""
    seen, before = [], None
    for section in (*sections, None):
        if section:
            occupy(box, section)
            box.advance(1000)
        if before:
            box.act(Action("clear", before))
        box.advance(2000)
        seen.append(box.state(watching))
        before = section
    return seen
