"""The history, the racks, the ready sets, and the commands."""

import csv

import pytest

from nxtableau.cli.common import open_scenario
from nxtableau.cli.main import main
from nxtableau.relays import trace
from nxtableau.relays.trace import Trace
from nxtableau.training.relayroom import racks
from nxtableau.training.relayroom.sets import latest, ready_sets
from nxtableau.training.relayroom.stepping import step_to_next_change
from nxtableau.training.shift import Shift
from tests.support import ROOT, do, set_route

SET_AND_RUN = str(ROOT / "tests" / "acceptance" / "route" / "set-and-run.yaml")


def shift_of(layout):
    return Shift(open_scenario(layout))


def test_the_history_holds_what_a_trace_does_and_forgets_only_the_oldest(monkeypatch):
    monkeypatch.setattr(trace, "_MOST_PAGES", 1)
    shift = shift_of("waalwijk")
    box, history = shift.box, shift.history
    changes = Trace(box.engine, box.clock).changes
    for count in range(151):
        do(box, "pull" if count % 2 else "press", "beginknop 6")
    own = [change for change in changes if change[1] == "6 GLPR"]
    assert len(own) == 151
    assert history.changes(["6 GLPR"]) == own[64:]
    assert history.known_since("6 GLPR") == own[63][0]
    assert (history.last_moved("6 GLPR"), history.last_moved("6 HR")) == (own[-1][0], None)


@pytest.mark.parametrize("layout", ["veenlijn", "akkerveld", "eikendonk"])
def test_each_real_relay_is_in_one_unit(layout):
    box = shift_of(layout).box
    units = racks.units(box.plan, box.network)
    real = [name for name, relay in box.network.relays.items() if relay.circuit != "cvl storing"]
    assert sorted(name for unit in units for name in unit.relays) == sorted(real)
    titles = {unit.title for unit in units}
    assert {u.title for u in units if u.kind == "overweg"} == {f"overweg {n}" for n in box.plan.overwegen}
    assert {f"onderpost {post.name}: commando" for post in box.plan.onderposten} <= titles


def test_a_search_finds_a_unit_a_kind_or_a_full_name():
    box = shift_of("waalwijk").box
    units = racks.units(box.plan, box.network)

    def found(typed):
        return {unit.title: unit.relays for unit in racks.search(units, box.network, typed, "nl")}

    assert list(found("sein 4")) == ["sein 4"]
    assert {"5A NR", "5B NR", "5 RR", "5 WZKR"} <= set(found("Wissel 5")["wissel 5"])
    assert found("4 bgzr") == {"sein 4": ("4 BGZR",)}
    assert "5A YR" in found("routerrelais")["wissel 5"]
    assert found("zzz") == {}


def test_the_set_of_a_route_moves_in_the_order_of_the_book():
    shift = shift_of("waalwijk")
    set_route(shift.box, "4", "12")
    shift.box.advance(10_000)
    chosen = latest(ready_sets(shift.box)["rijweg"], shift.history)
    book = ["4 GLPR", "10 AXR", "5 RR", "4 AGZR", "1B ESR", "1B LR", "4 BGZR", "4 HR", "4 ASR"]  # 4.2.12
    assert [name for name in chosen.relays if name in book] == book
    assert [name for _, name, _ in shift.history.changes(reversed(chosen.relays)) if name in book] == book


@pytest.mark.parametrize(
    ("layout", "kinds", "action", "moving"),
    [
        ("waalwijk", "wissel", ("set", "wisselsleutel 5", "up"), {"5 RR", "5 LSR", "5 RKR"}),
        ("veenlijn", "commando signalering", ("set", "wisselsleutel Ezd 3", "up"), {"Ezd LSP", "Ezd 3 RKR"}),
        ("akkerveld", "overweg", ("fault", "relais 11.4a WAR", "stuck down"), {"11.4 XR", "11.4 MCR"}),
    ],
)
def test_the_set_that_was_at_work_last_shows_it(layout, kinds, action, moving):
    shift = shift_of(layout)
    do(shift.box, *action)
    shift.box.advance(10_000)
    sets = ready_sets(shift.box)
    chosen = [relay for kind in kinds.split() for relay in latest(sets[kind], shift.history).relays]
    assert moving <= {name for _, name, _ in shift.history.changes(chosen)}


def test_a_step_gives_up_when_nothing_is_due_in_time():
    box = shift_of("waalwijk").box
    assert step_to_next_change(box, 100) == []
    assert box.now <= 100


def read_vcd(path):
    head, _, body = path.read_text().partition("$enddefinitions $end")
    assert "$timescale 1 ms $end" in head
    names = {w[3]: w[4] for w in map(str.split, head.splitlines()) if w[0] == "$var"}
    first, changes, now = {}, [], 0
    for word in body.split():
        if word[0] == "#":
            now = int(word[1:])
        elif word[0] != "$" and names[word[1:]] not in first:
            first[names[word[1:]]] = word[0]
        elif word[0] != "$":
            changes.append((now, names[word[1:]], word[0]))
    return first, changes


def test_a_vcd_has_the_changes_of_the_csv(tmp_path):
    for name in ("t.csv", "t.vcd"):
        assert main(["run", SET_AND_RUN, "--trace", str(tmp_path / name)]) == 0
    rows = list(csv.reader((tmp_path / "t.csv").read_text().splitlines()))[1:]
    first, changes = read_vcd(tmp_path / "t.vcd")
    assert sorted(changes) == sorted((int(t), n.replace(" ", "_"), str(int(s == "up"))) for t, n, s in rows)
    assert changes == sorted(changes, key=lambda change: change[0])
    assert (first["4_ASR"], first["4_HR"]) == ("1", "0")


def test_a_trace_of_chosen_relays(tmp_path, capsys):
    out = tmp_path / "t.csv"
    assert main(["run", SET_AND_RUN, "--trace", str(out), "--relays", "4 hr", "--relays", "4 ASR"]) == 0
    rows = [row[1:] for row in csv.reader(out.read_text().splitlines())][1:]
    assert rows[:4] == [["4 HR", "down"], ["4 ASR", "up"], ["4 HR", "up"], ["4 ASR", "down"]]
    assert main(["run", SET_AND_RUN, "--trace", str(out), "--relays", "rijweg 4-12"]) == 2
    assert "rijweg 4 - 12" in capsys.readouterr().err


def test_the_circuit_command(tmp_path, capsys):
    assert main(["circuit", "waalwijk", "4", "asr", "--language", "en"]) == 0
    text = capsys.readouterr().out
    assert "Approach stick relay" in text
    assert "*   4 HR, back contact: closed" in text
    assert main(["circuit", "waalwijk", "--search", "4 BGZR"]) == 0
    assert capsys.readouterr().out == "sein 4\n  4 BGZR  af    Seinstuurrelais B\n"
    for wrong in (["4 BZGR"], ["4 HR", "-o", str(tmp_path / "a.doc")], ["-o", str(tmp_path / "a.svg")]):
        assert main(["circuit", "waalwijk", *wrong]) == 2
    assert "Did you mean '4 BGZR'" in capsys.readouterr().err
    assert list(tmp_path.iterdir()) == []
