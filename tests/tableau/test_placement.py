import math
from functools import cache
from itertools import pairwise

import pytest
from msgspec.structs import replace

from nxtableau.circuits.build import build_interlocking
from nxtableau.circuits.controls import Control
from nxtableau.plan.panels import PANEL_TYPES
from nxtableau.tableau import parts
from nxtableau.tableau.build import build_tableau
from tests.support import waalwijk, waalwijk_with
from tests.tableau.plans import NAMES, plan_called

CASES = [(plan, panel) for plan in NAMES for panel in PANEL_TYPES]


@cache
def drawn(plan, panel="begin-eindknop"):
    plan, panel = plan_called(plan) if isinstance(plan, str) else plan, PANEL_TYPES[panel]
    interlocking = build_interlocking(plan, panel)
    return interlocking, {part: build_tableau(plan, panel, interlocking, part) for part in parts(panel)}


def desk(plan="waalwijk", panel="begin-eindknop", part="lessenaar"):
    pieces = drawn(plan, panel)[1][part].pieces
    return {name: piece for piece in pieces for name in (piece.control, piece.lamp) if name}


@pytest.mark.parametrize(("plan", "panel"), CASES)
def test_every_control_and_lamp_has_a_place_of_its_own_kind(plan, panel):
    interlocking, plates = drawn(plan, panel)
    pieces = [piece for plate in plates.values() for piece in plate.pieces]
    assert sorted(p.control for p in pieces if p.control) == sorted(interlocking.controls)
    outputs = interlocking.network.outputs
    indoors = {name for name in interlocking.bulbs if not name.startswith(("sein ", "kastlampje "))}
    vanes = {name for name in outputs if name.startswith("wisselstandwijzer")}
    assert indoors | vanes | {"zoemer", "schel"} <= {p.lamp for p in pieces if p.lamp} <= set(outputs)
    assert not any(p.lamp.startswith("kastlampje") for p in pieces)
    assert not {"knop", "schakelaar", "lampje"} & {p.kind for p in pieces}


@pytest.mark.parametrize(("plan", "panel"), CASES)
def test_nothing_overlaps_or_leaves_the_plate(plan, panel):
    for tableau in drawn(plan, panel)[1].values():
        spots = sorted((s.area, s, n) for n, piece in enumerate(tableau.pieces) for s in piece.footprint)
        plate, open_spots = tableau.plate, []
        for area, spot, owner in spots:
            assert plate.left <= area.left and area.right <= plate.right
            assert plate.top <= area.top and area.bottom <= plate.bottom
            open_spots = [entry for entry in open_spots if entry[0] > area.left]
            clashes = [n for _, other, n in open_spots if n != owner and spot.gap(other) < -0.02]
            assert not clashes, (tableau.pieces[owner], tableau.pieces[clashes[0]])
            open_spots.append((area.right, spot, owner))


@pytest.mark.parametrize("plan", ["waalwijk", "cramped", "slanting", "squeezed"])
def test_no_engraving_lies_on_a_track(plan):
    tableau = drawn(plan)[1]["lessenaar"]
    segments = [pair for line in tableau.lines for pair in pairwise(line.points)]
    points = [(a + (c - a) * n / 50, b + (d - b) * n / 50) for (a, b), (c, d) in segments for n in range(51)]
    for piece in tableau.pieces:
        left, top, right, bottom = piece.footprint[0].area
        if piece.kind == "engraving":
            assert not any(left - 3 < x < right + 3 and top - 3 < y < bottom + 3 for x, y in points), piece


@pytest.mark.parametrize("plan", NAMES)
def test_a_beginknop_is_just_before_its_signal_and_points_its_way(plan):
    scale, knobs, layout = drawn(plan)[1]["lessenaar"].scale, desk(plan), plan_called(plan)
    for name, signal in layout.worked_signals.items():
        knob, (here, there) = knobs[f"beginknop {name}"], layout.shape(signal.step)[:2]
        at = knob.tied_to or knob.at
        ahead = (here[0] * scale - at[0], here[1] * scale - at[1])
        assert math.hypot(*ahead) < 80
        assert ahead[0] * knob.heading[0] + ahead[1] * knob.heading[1] > 0
        assert (there[0] - here[0]) * knob.heading[0] + (there[1] - here[1]) * knob.heading[1] > 0


def test_eindknoppen_are_red_to_verkeerd_spoor_and_blue_to_the_siding():
    colours = {p.element: p.colour for p in desk().values() if p.kind == "eindknop"}
    black = dict.fromkeys(["8", "10", "12", "14", "A2", "A16"], "black")
    assert colours == black | {"A4": "red", "A18": "red", "A6": "blue"}


def test_an_eindknop_has_a_blue_mark_if_only_some_routes_lack_wire():
    plan = waalwijk_with("section: 3T, length: 50 m", "section: 3T, length: 50 m, overhead wire: no")
    knobs = desk(plan)
    assert (knobs["eindknop 12"].colour, len(knobs["eindknop 12"].marks)) == ("black", 1)
    assert knobs["eindknop 14"].marks == ()


def test_the_keys_are_in_a_row_along_the_top_with_their_letters():
    tableau = drawn("waalwijk")[1]["lessenaar"]
    keys = sorted((p for p in tableau.pieces if p.kind == "wisselsleutel"), key=lambda p: p.at)
    assert [key.element + key.text for key in keys] == ["1R", "3R", "5L", "9L", "11R"]
    assert {key.at[1] < tableau.diagram.top for key in keys} == {True}


@pytest.mark.parametrize("panel", PANEL_TYPES)
def test_wissels_are_engraved_without_a_or_b(panel):
    for tableau in drawn("waalwijk", panel)[1].values():
        texts = [p.text for p in tableau.pieces if p.kind == "engraving" and p.at[1] > tableau.diagram.top]
        assert texts.count("5") == 2
        assert not [text for text in texts if text.startswith(("5A", "5B"))]


def test_only_signals_that_can_be_automatic_have_a_dot():
    dotted = {p.element for p in desk(panel="v-nx").values() if p.kind == "seinknop" and p.points}
    assert dotted == {"4", "10", "14", "18"}


def test_a_blind_desk_has_no_indications_and_a_signaleringstoestel_no_controls():
    lamps = {p.lamp for p in desk(panel="integra-blind").values() if p.lamp}
    assert lamps == {f"keuzelampje {choice}" for choice in ("NORM", "BS", "AUT", "HERR")}
    assert not any(p.control for p in desk(panel="integra-blind", part="signaleringstoestel").values())


def test_the_dots_on_a_crossover_belong_to_the_reverse_wissellampje():
    dots = desk(panel="integra-blind", part="signaleringstoestel")
    heights = {name: {round(s.y) for s in dots[f"wissellampje 5A {name}"].footprint} for name in "NR"}
    assert len(heights["N"]) == 1
    assert len(heights["R"]) > 1
    assert max(heights["R"]) < min(heights["N"])


def test_joints_are_where_sections_meet_and_the_siding_is_thin():
    tableau = drawn("waalwijk")[1]["lessenaar"]
    # 9 on the north line, 8 on the south line, 4 in the crossovers, 1 at the siding
    assert sum(piece.kind == "las" for piece in tableau.pieces) == 22
    assert sum(not line.detected for line in tableau.lines) == 1


def test_a_control_that_no_fitting_knows_still_gets_a_place():
    panel = PANEL_TYPES["begin-eindknop"]
    known = build_interlocking(waalwijk(), panel)
    new = Control("knop", "proef", {"middle": (), "pressed": ()}, "middle")
    interlocking = replace(known, controls={**known.controls, new.name: new})
    assert "knop proef" in {
        p.control for p in build_tableau(waalwijk(), panel, interlocking, "lessenaar").pieces
    }
