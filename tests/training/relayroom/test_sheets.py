"""The drawings: complete, without overlap, and true to the engine."""

import random
from collections import Counter, defaultdict
from copy import copy
from itertools import pairwise
from xml.etree import ElementTree

import pytest

from nxtableau.cli.common import open_scenario
from nxtableau.files.circuit_sheet import as_svg, as_text
from nxtableau.training.actions import Action
from nxtableau.training.relayroom.scheme import Current, Kind, scheme_of
from nxtableau.training.relayroom.sheet import ABOVE, BELOW, lay_out
from nxtableau.training.relayroom.sight import Sight
from nxtableau.training.relayroom.symbols import Ink, marks
from nxtableau.training.shift import Shift
from tests.support import do, set_route

WIDTH = 1000


def sight_of(layout, **how):
    return Sight(Shift(open_scenario(layout)), **how)


def owners(sight):
    return list(filter(sight.has, (*sight.network.relays, *sight.wires, *sight.network.outputs)))


def shape(part):
    """What decides a drawing's geometry; sheets that are alike in this are checked once."""
    widths = "".join("0" if letter.isdigit() else letter for letter in part.source)
    return part.kind, widths, part.state, tuple(shape(each) for each in part.parts)


def overlaps(sheet):
    """Parts that overlap, wires through a part, and wires that meet other than end to end."""
    boxes = [(c.x, c.y - ABOVE, c.x + c.width, c.y + BELOW) for c in sheet.block.cells]
    lines = [
        (*min(a, b), *max(a, b)) for lead in sheet.block.leads for a, b in pairwise(lead.points) if a != b
    ]
    things = sorted([(box, True) for box in boxes] + [(line, False) for line in lines], key=lambda t: t[0][1])
    for place, (a, a_is_box) in enumerate(things):
        assert a[0] >= 0 and a[1] >= 0 and a[2] <= sheet.block.width and a[3] <= sheet.block.height
        for b, b_is_box in things[place + 1 :]:
            if b[1] > a[3]:
                break
            if a[0] > b[2] or b[0] > a[2]:
                continue
            if a_is_box or b_is_box:
                if a[0] < b[2] and b[0] < a[2] and a[1] < b[3] and b[1] < a[3]:
                    yield a, b
            else:
                shared = max(a[0], b[0]), max(a[1], b[1]), min(a[2], b[2]), min(a[3], b[3])
                if shared[:2] != shared[2:] or not all(shared[:2] in (s[:2], s[2:]) for s in (a, b)):
                    yield a, b


@pytest.mark.parametrize("layout", ["molenbroek", "eikendonk"])
def test_every_circuit_draws_without_overlap(layout):
    sight, seen = sight_of(layout), set()
    for owner in owners(sight):
        scheme = scheme_of(sight, owner)
        key = tuple(shape(chain) for chain in scheme.chains)
        if key not in seen:
            seen.add(key)
            sheet = lay_out(sight, scheme, "nl", WIDTH)
            assert list(overlaps(sheet)) == [], owner
            assert sheet.block.width <= WIDTH, owner
            assert Counter(c.part for c in sheet.block.cells if c.part.source) == Counter(scheme.leaves())
    assert len(seen) > 5


def drawn_as_closed(sheet, closed):
    """Follows the wires on the paper itself, from the supply to its return."""
    joined = defaultdict(list)
    pieces = [pair for lead in sheet.block.leads for pair in pairwise(lead.points)]
    pieces += [((c.x, c.y), (c.x + c.width, c.y)) for c in sheet.block.cells if c.part in closed]
    for a, b in pieces:
        joined[a].append(b)
        joined[b].append(a)
    reached = [sheet.poles[0].at]
    for point in reached:
        reached += joined.pop(point, [])
    return sheet.poles[1].at in reached


def test_the_drawn_wires_conduct_exactly_when_the_relay_is_up():
    sight, chance = sight_of("kanaalhaven"), random.Random(9)
    box = sight.box
    for contact in chance.sample(box.faults.catalogue.contacts(), 120):
        do(box, "fault", contact, "open")
    buttons = [name for name in box.desk.controls if name.startswith(("beginknop", "eindknop", "seinknop"))]
    for button in chance.choices(buttons, k=40):
        do(box, "press", button)
    box.advance(15_000)
    at_rest = [name for name in box.network.relays if box.engine.moves_at(name) is None]
    assert len(at_rest) > 200
    for name in at_rest:
        scheme = scheme_of(sight, name, most=20)
        current = Current(sight, scheme)
        assert (scheme.chains[0] in current.flowing) == box.engine.is_up(name), name
        assert drawn_as_closed(lay_out(sight, scheme, "nl", 600), current.closed) == box.engine.is_up(name), (
            name
        )


def test_the_current_runs_over_the_stick_contact_and_stops_at_the_first_open_one():
    sight = sight_of("waalwijk")
    do(sight.box, "press", "beginknop 4")
    scheme = scheme_of(sight, "4 GLPR")
    current = Current(sight, scheme)
    flowing = {leaf.source for leaf in scheme.leaves() if leaf in current.flowing and leaf.kind != Kind.LOAD}
    assert {"4 GLPR", "4 DSTKR", "4 CGLPR", "4 AXR"} <= flowing  # NX book 5.2.1
    assert not {"beginknop 4 pressed", "4 DSTKPR"} & flowing

    scheme = scheme_of(sight, "4 BGZR")
    current = Current(sight, scheme)
    assert [leaf.source for leaf in scheme.leaves() if leaf in current.fed] == ["voeding 12V", "4 AGZR"]


def test_a_shared_wire_that_does_not_fit_is_referred_to():
    sight = sight_of("waalwijk")
    leaves = list(scheme_of(sight, "10 BGZR").leaves())
    referred = [leaf.source for leaf in leaves if leaf.kind is Kind.WIRE]
    assert referred
    assert "10 BGZR" in sight.users(referred[0])


@pytest.mark.parametrize(
    ("layout", "thing", "kind"),
    [
        ("waalwijk", "contact 4 GLPR in 4 HR", "open"),
        ("waalwijk", "relais 4 HR", "stuck down"),
        ("waalwijk", "sein 4", "dark"),
        ("veenlijn", "CVL-element 3", "lost"),
        ("veenlijn", "reservedraaggolf", "dead"),
    ],
)
def test_a_veiled_sight_shows_the_same_with_and_without_a_fault_that_moves_no_relay(layout, thing, kind):
    shift = Shift(open_scenario(layout))
    veiled, bare = Sight(shift, veiled=True), Sight(shift)
    some = ["4 HR", "sein 4"] if layout == "waalwijk" else ["HP fs down", "Ezd FP", "Ezd FN"]

    def seen(sight):
        return [as_text(sight, owner, "en") + as_svg(sight, owner, "en").decode() for owner in some]

    shift.box.advance(500)
    before = seen(veiled), seen(bare)
    shift.box.act(Action("fault", thing, kind))
    assert seen(veiled) == before[0]
    assert (seen(bare) != before[1]) == (kind != "lost")
    assert "strikes" not in "".join(seen(bare))


def test_a_veiled_sight_does_not_tell_which_end_of_a_wissel_has_lost_its_detection():
    texts = set()
    for end in ("1A", "1B"):
        sight = sight_of("waalwijk", veiled=True)
        do(sight.box, "fault", f"wissel {end}", "detection lost")
        texts.add(as_text(sight, "1 NWPR", "en"))
    (text,) = texts
    assert "1 NWPR: down" in text


def test_a_broken_contact_is_crossed_out_and_can_be_mended_from_any_sheet():
    sight = sight_of("waalwijk")
    do(sight.box, "fault", "contact 5 NWCR in 4 BGZR", "open")
    set_route(sight.box, "4", "14")
    sheet = lay_out(sight, scheme_of(sight, "4 BGZR"), "nl", WIDTH)
    (broken,) = [c.part for c in sheet.block.cells if sight.is_broken(c.part.holder, c.part.source)]
    assert any(mark.ink is Ink.BROKEN for mark in marks(sight, sheet))
    assert sight.box.state("sein 4") == "red"
    for action in sight.mending(broken.holder, broken.source):
        do(sight.box, action.verb, action.thing)
    assert sight.box.state("sein 4") == "yellow"


def test_the_svg_keeps_a_title_as_text():
    sight = sight_of("waalwijk")
    sight.box.plan = copy(sight.box.plan)
    sight.box.plan.title = "<b>Oost & West"
    texts = list(ElementTree.fromstring(as_svg(sight, "4 HR", "nl")).itertext())
    assert {"B12", "N12", "4 BGZR", "<b>Oost & West, 08:00:00.000"} <= set(texts)
