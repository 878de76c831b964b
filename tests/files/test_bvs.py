import pytest

from nxtableau.cli.main import main
from nxtableau.files.bvs.book import compile_bvs
from nxtableau.files.bvs.content import MOST_ALTERNATIVES, Table
from nxtableau.files.bvs.formats import as_html, as_text
from nxtableau.plan.routes import RouteMap
from tests.random_plans import ladder_layout, random_plan
from tests.support import plan_from, waalwijk, waalwijk_with

EQUIPPED = """
format: 1
title: Alles
tracks:
  - {from: [0, 3], to: [4, 3], section: VT, length: 900}
  - {from: [4, 3], to: [8, 3], section: AT, length: 700}
  - {from: [8, 3], to: [14, 3], section: 1T, length: 70}
  - {from: [10, 3], via: [13, 0], to: [14, 0], section: 1T, length: 50}
  - {from: [14, 0], to: [24, 0], section: 3T, length: 200}
  - {from: [14, 3], to: [18, 3], section: ST, length: 300}
  - {from: [18, 3], to: [24, 3], section: BT, length: 300}
wissels:
  1: {at: [10, 3], fouled by: ST, return to normal: yes}
  3: {at: [16, 0], kind: ontspoortong, facing: left}
signals:
  2: {at: [8, 3], facing: right, approach: AT, vooraankondiging: VT, release time: 90 s}
  4: {at: [18, 3], facing: right, doorkoppelen: yes}
  6: {at: [14, 0], facing: left, kind: dwarf}
ends:
  W: {at: [0, 3], kind: both ways, line: enkelspoor}
  O: {at: [24, 3], kind: exit}
  Z: {at: [24, 0], kind: buffer stop}
required wissels:
  - {when: 1 normal, eis: 3 normal}
grendels:
  B1: {bridge: [21, 3]}
shunting areas:
  R1: {signals: [6], wissels: [3], fixed: [1 normal]}
"""


def chapter(plan, title):
    return next(each for each in compile_bvs(plan, "en").chapters if each.title == title)


def rows(plan, title):
    return [row for block in chapter(plan, title).blocks if isinstance(block, Table) for row in block.rows]


def test_waalwijk_has_its_routes_with_their_preferences():
    routes = rows(waalwijk(), "Routes")
    assert len(routes) == 18 + 4
    assert routes[:2] == [("2", "12", "1N 3N 5N", "preferred", ""), ("2", "12", "1R 5R", "alternative", "")]
    assert ("10", "A6", "no detection") in rows(waalwijk(), "Routes on sight only")
    assert ("12, 14", "A18", "wrong line") in rows(waalwijk(), "Routes on sight only")


def test_through_running_is_over_the_right_tracks_without_slow_curves():
    title = "Tracks for through running"
    assert sorted(rows(waalwijk(), title)) == [("spoor 1", "4", "14", "A16"), ("spoor 2", "18", "10", "A2")]
    faster = waalwijk_with("curve speed: 40", "curve speed: 80")
    assert ("spoor 2", "2, 4, 6", "12", "A16") in rows(faster, title)


@pytest.mark.parametrize(
    ("title", "row"),
    [
        ("Doorkoppelen", ("4", "2", "O")),
        ("Special signals", ("6", "dwarf signal")),
        ("Naderingsafstanden and times", ("2", "AT", "700 m", "90 s")),
        ("Aankondiging", ("2", "AT", "700 m", "VT")),
        ("Required wissels", ("1 normal", "3 normal", "eiswissel")),
        ("Joints inside the vrije ruimte", ("1", "ST")),
        ("The open lines", ("W", "", "enkelspoor", "the first to set a route has it", "")),
        ("Grendels and bridges", ("B1", "movable bridge", "BT", "brugknop")),
        ("Vrijgave rangeren", ("R1", "6", "3", "1 normal", "")),
    ],
)
def test_equipment_is_stated(title, row):
    assert row in rows(plan_from(EQUIPPED), title)


def test_wissels_to_be_put_back_and_automatic_signals():
    assert chapter(plan_from(EQUIPPED), "Wissels to be put back").blocks[0].endswith(": 1.")
    assert chapter(waalwijk(), "Wissels to be put back").blocks == ("None.",)
    automatic = rows(waalwijk(), "Signals that can work automatically")
    assert automatic == [("4", "14"), ("10", "A2"), ("14", "A16"), ("18", "10")]


def test_astronomically_many_paths_stop_at_the_limit_but_keep_every_preferred_route():
    lead, table = chapter(plan_from(ladder_layout(80)), "Routes").blocks
    assert f"stops at {MOST_ALTERNATIVES} alternatives" in lead
    assert [row[3] for row in table.rows].count("preferred") == 4 * 2
    assert len(table.rows) == 4 * 2 + MOST_ALTERNATIVES
    assert "stops at" not in chapter(waalwijk(), "Routes").blocks[0]


@pytest.mark.parametrize("seed", range(25))
def test_preferred_routes_are_those_that_a_full_search_meets_first(seed):
    route_map = RouteMap(random_plan(seed))
    searched = {r for exit in route_map.exits.values() for r in route_map._routes_to(exit) if r.preferred}
    assert set(route_map.preferred_routes()) == searched
    assert as_text(compile_bvs(route_map.plan)).startswith(f"BVS Plan {seed}\n")


def test_users_text_stays_text():
    plan = waalwijk_with("title: Waalwijk", "title: <i>A</i>", "label: naar west", "label: <i>B</i>")
    html = as_html(compile_bvs(plan))
    assert "<i>" not in html
    assert "&lt;i&gt;B" in html


def test_the_command_speaks_dutch_unless_asked(capsys, tmp_path):
    assert main(["bvs", "waalwijk"]) == 0
    assert "Sporen voor doorrijden" in capsys.readouterr().out
    assert main(["bvs", "waalwijk", "--language", "en"]) == 0
    assert "Tracks for through running" in capsys.readouterr().out
    assert main(["bvs", "waalwijk", "-o", str(tmp_path / "bvs.doc")]) == 2
