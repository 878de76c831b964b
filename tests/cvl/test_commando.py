import random

import pytest

from nxtableau.cvl.terminals import taken
from nxtableau.relays.contacts import contacts_in
from tests.cvl.bench import Bench, mixed, uniform


def sent(bench, cycle=0):
    """Start 1, start 2 and the 19 elements, read from S1 and S2 halfway through each."""
    begin = bench.times("HP CY")[cycle]
    signs = ""
    for time in range(begin - 40, begin + 20 * 80, 80):
        up = {"HP S1": False, "HP S2": True} | {name: state for t, name, state in bench.changes if t <= time}
        signs += "0" if up["HP S1"] == up["HP S2"] else "+" if up["HP S1"] else "-"
    return signs


def moves(bench, prefix, names):
    wanted = {f"{prefix} {name}": name for name in names.split(",")}
    return [wanted[name] + "↓↑"[up] for _, name, up in bench.changes if name in wanted]


def test_an_idle_line_has_an_empty_queue_and_rests_at_minus():
    bench = Bench(mixed())
    assert bench.idle()
    assert bench.engine.is_up("HP S2") and bench.engine.is_up("P4 FN") and bench.engine.is_up("P4 CO")


def test_group_3_of_onderpost_7_goes_out_as_the_book_codes_it_in_under_two_seconds():
    bench = Bench(uniform(8, 6, 4, 1))
    wanted = bench.start("P7", "g3", ["g3w1", "g3w4", "g3x", "g3s1"])
    bench.run(3000)
    assert sent(bench) == "+-" + "--+" + "-+-" + "+--+" + "-----" + "++-" + "+"
    assert set(bench.got()) == wanted
    assert bench.times("HP T", False)[0] < 2000
    assert bench.idle()
    # Fig. 5: the first element leaves 5 to 8, the second 7 and 8, the third 7.
    assert [n for n in range(1, 9) if bench.times(f"P{n} LS")] == [5, 6, 7, 8]
    dropped = [bench.times(f"P{n} LS", False)[0] for n in range(5, 9)]
    assert dropped[0] == dropped[1] < dropped[3] < dropped[2]
    assert [n for n in range(1, 9) if bench.times(f"P{n} LSP")] == [7]
    assert all(bench.times(f"P{n} C10") for n in range(1, 9))
    assert moves(bench, "P7", "1 STR,2 STR,3 STR,4 STR") == ["1 STR↑", "3 STR↑", "1 STR↓", "3 STR↓"]


def test_the_hoofdpost_moves_in_the_order_of_2_2():
    bench = Bench(uniform(2, 2, 2, 1))
    bench.start("P1", "g1")
    bench.run(3000)
    order = moves(bench, "HP", "1-1 CHR,1-1 LCR,LCS,T,CY,CP,CPP,C1,C2,C3,C10")
    assert " ".join(order[:14]) == "1-1 CHR↑ 1-1 LCR↑ 1-1 CHR↓ LCS↑ T↑ CY↑ C1↑ CP↑ CPP↑ C2↑ CP↓ C3↑ C1↓ CP↑"
    assert " ".join(order[-8:]) == "C10↑ CY↓ 1-1 LCR↓ LCS↓ CP↓ CPP↓ C10↓ T↓"
    assert bench.times("HP S2")[-1] < bench.times("HP S1", False)[-1], "the line is dead in step 20"


def test_the_onderpost_moves_in_the_order_of_2_4():
    bench = Bench(uniform(4, 2, 2, 1))
    bench.start("P1", "g1")
    bench.run(3000)
    order = moves(bench, "P1", "CY,LS,LSP,1 STR,C1,C2,C10")
    assert " ".join(order[:7]) == "CY↑ C1↑ LS↑ LSP↑ 1 STR↑ C2↑ C1↓"
    assert " ".join(order[-6:]) == "C10↑ CY↓ LSP↓ LS↓ C10↓ 1 STR↓"


@pytest.mark.parametrize("table", [mixed(), uniform(1, 1, 3, 1), uniform(2, 2, 13, 1), uniform(16, 1, 2, 0)])
def test_commands_wait_their_turn_and_go_lowest_code_first(table):
    bench, chance = Bench(table), random.Random(1)
    commands = list(table.commands)
    for name in bench.network.inputs:
        if name[0] == "P":
            bench.set(name, chance.random() < 0.5)
    bench.hold(*(f"start {c.post.name} {c.name}" for c in reversed(commands)), ms=50)
    bench.run(4000 * len(commands))
    got = bench.got()
    for command in commands:
        names = [f"{command.post.name} {element.name}" for element in command.elements.values()]
        wanted = {f"{name} {'+' if bench.engine.is_up(name) else '-'}" for name in names}
        assert set(got[: len(wanted)]) == wanted
        assert got[len(wanted) - 1].split()[1][-2] == "s", "signals come after the wissels"
        got = got[len(wanted) :]
    assert not got and bench.idle()
    assert not bench.times("HP sign CY") and not bench.times("HP BZR")


def test_2b6_takes_two_cycles_with_a_dead_21st_element_and_lets_nothing_between():
    bench = Bench(mixed())
    wanted = bench.start("P1", "g2b6", ["g2w1", "g2b6w3", "g2b6s2"])
    bench.run(500)
    later = bench.start("P1", "g1b1")
    bench.run(3500)
    assert sent(bench, 0) == "+-" + "++" + "+--" + "+" + "-" * 12 + "+"
    assert sent(bench, 1) == "+-" + "0" + "+-+" + "--+" + "-" * 8 + "--+" + "+"
    assert set(bench.got()) == wanted
    assert moves(bench, "P1", "ATN,BTN,BTNP")[:6] == ["ATN↑", "BTN↑", "ATN↓", "BTNP↑", "BTN↓", "BTNP↓"]
    assert moves(bench, "P1", "2B1 STR,2B2 STR,2B6 STR")[:5] == [
        *("2B1 STR↑", "2B2 STR↑", "2B1 STR↓", "2B6 STR↑", "2B2 STR↓")
    ]
    bench.run(4000)
    assert set(bench.got()) == wanted | later


@pytest.mark.parametrize("name", ["g3", "g2b6"])
def test_the_contact_for_the_rcsr_closes_once_before_the_cycle(name):
    bench = Bench(mixed())
    contacts = list(contacts_in(taken(bench.table.command("P1", name))))
    bench.set(f"start P1 {name}")
    closed = []
    for time in range(4000):
        if all(bench.engine.is_up(c.source) == c.is_front for c in contacts):
            closed.append(time)
            bench.set(f"start P1 {name}", False)
        bench.run(1)
    assert len(closed) >= 100 and closed[-1] < bench.times("HP CY")[0]
    assert len(bench.times("P1 " + ("3 UR" if name == "g3" else "2B6 UR"))) == 1


def test_a_start_at_any_moment_of_its_own_cycle_is_kept():
    for delay in range(220, 2100, 37):
        bench = Bench(uniform(1, 1, 1, 0))
        bench.start("P1", "g1")
        bench.run(delay)
        wanted = bench.start("P1", "g1", ["g1w1"])
        bench.run(5000)
        assert set(bench.got()[4:]) == wanted, delay


def test_herroepen_takes_back_only_what_has_not_begun():
    """II (8)."""
    bench = Bench(mixed())
    wanted = bench.start("P1", "g1b2", ["g1w1"])
    bench.wait_for("zenden")
    bench.run(100)
    bench.start("P3", "g2")
    bench.hold("herroepen")
    bench.run(8000)
    assert set(bench.got()) == wanted
