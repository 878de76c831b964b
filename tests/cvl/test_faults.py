"""III (15) to (19), each from one broken part and cured as the B-voorschrift says."""

import random

import pytest

from tests.cvl.bench import Bench, mixed, uniform


@pytest.fixture
def bench():
    return Bench(uniform(3, 2, 3, 2))


def controle(bench, post):
    bench.hold("controle", f"startknop {post}", until="zoemer")


def test_15_zenden_stays_lit_until_herstel_commando(bench):
    part = bench.fault("CVL-zender", "hangs")
    bench.start("P2", "g1", ["g1w1", "g1w2", "g1w3"])
    bench.run(30_000)
    assert bench.on("zenden") and not bench.on("zoemer")
    waiting = bench.start("P3", "g2", ["g2x"])
    bench.hold("herstel commando", until="zoemer")
    bench.run(8000)
    assert set(bench.got()) == waiting
    assert not bench.on("zenden") and not bench.on("zoemer") and bench.engine.is_up(part.spent)


def test_16_ontvangen_stays_lit_until_herstel_signalering(bench):
    bench.fault("CVL-ontvanger", "hangs")
    bench.set("true P1 1.1 KR")
    bench.run(5000)
    bench.set("true P2 1.1 KR")
    bench.run(30_000)
    assert bench.on("ontvangen") and "P2 1.1 KR" in bench.wrong()
    bench.set("herstel signalering")
    bench.wait_for("ontvangen", "off")
    bench.set("herstel signalering", False)
    bench.run(5000)
    assert not bench.on("ontvangen") and "P2 1.1 KR" not in bench.wrong() and bench.idle()


def test_17_nothing_comes_in_until_the_reserve_carrier_is_switched_on(bench):
    bench.fault("draaggolf", "dead")
    bench.set("true P1 2.1 KR")
    bench.run(30_000)
    assert bench.wrong() == ["P1 2.1 KR"] and not bench.times("HP sign CY")
    bench.set("draaggolf")
    bench.run(3000)
    assert not bench.wrong()


def test_18_a_missed_indication_stays_wrong_until_controle_signalering(bench):
    bench.fault("CVL-signalering P2", "indication missed")
    bench.set("true P2 2.1 KR")
    bench.run(30_000)
    controle(bench, "P1")
    bench.run(8000)
    assert bench.wrong() == ["P2 2.1 KR"]
    bench.hold("controle", "startknop P2", ms=6000)
    assert bench.on("zoemer") and len(bench.times("HP CY")) == 2
    bench.run(500)
    assert not bench.wrong() and not bench.on("zoemer") and not bench.got()


def test_19_the_buzzer_goes_on_until_herstel_commando(bench):
    bench.fault("CVL-zender", "hangs at the end")
    controle(bench, "P1")
    bench.run(30_000)
    assert bench.on("zoemer")
    bench.hold("herstel commando")
    assert not bench.on("zenden")
    bench.hold("herstel commando", until="zenden")
    bench.run(500)
    assert not bench.on("zoemer") and not bench.on("zenden")


def test_a_break_cuts_off_the_onderposten_beyond_it_and_their_long_space_picks_no_group():
    bench = Bench(uniform(3, 1, 1, 1), marked=["P3 1.1 KR"])
    bench.fault("CVL-lijn P2", "broken")
    wanted = bench.start("P1", "g1")
    bench.start("P3", "g1")
    bench.set("true P1 1.2 KR")
    bench.run(10_000)
    assert set(bench.got()) == wanted and not bench.wrong()
    assert [bench.engine.is_up(f"P{n} CO") for n in (1, 2, 3)] == [True, False, False]
    assert len(bench.times("HP sign CY")) >= 5


def test_a_dead_channel_leaves_the_others_working(bench):
    bench.fault("CVL-kanaal 1", "dead")
    bench.run(700)
    bench.set("true P1 1.1 KR")
    bench.set("true P2 2.1 KR")
    bench.run(6000)
    assert bench.wrong() == ["P1 1.1 KR"]


def test_an_inverted_element_gives_a_wrong_command_once(bench):
    assert bench.fault("CVL-element 4", "inverted").wrong_side
    for sign in "+-":
        bench.changes.clear()
        bench.start("P1", "g1")
        bench.run(3000)
        assert f"P1 g1w1 {sign}" in bench.got()


def test_a_lost_element_stops_the_whole_of_a_gekoppeld_seinteken():
    bench = Bench(mixed())
    for number in (*range(1, 20), *range(22, 40)):
        bench.changes.clear()
        part = bench.fault(f"CVL-element {number}", "lost")
        bench.start("P1", "g2b6", ["g2w1", "g2b6s1"])
        bench.run(4200)
        assert bench.engine.is_up(part.spent) and not bench.got(), number
    wanted = bench.start("P1", "g2b6", ["g2w2"])
    bench.run(4200)
    assert set(bench.got()) == wanted


def test_a_hanging_onderpost_is_cleared_by_its_co(bench):
    bench.fault("CVL-ontvanger P1", "hangs")
    for _ in range(2):
        bench.start("P1", "g1")
        bench.run(3000)
    assert not bench.got()
    bench.hold("herstel commando", until="zoemer")
    wanted = bench.start("P1", "g1", ["g1w1"])
    bench.run(3000)
    assert set(bench.got()) == wanted


def test_after_power_has_been_lost_the_hoofdpost_needs_herstel_commando_and_remembers_its_indications():
    """1.3 c."""
    bench = Bench(uniform(1, 1, 1, 1), marked=["P1 1.1 KR"])
    bench.set("supply", False)
    bench.run(3000)
    bench.set("supply")
    wanted = bench.start("P1", "g1")
    bench.run(5000)
    assert bench.on("zenden") and not bench.got() and not bench.wrong()
    bench.hold("herstel commando", until="zoemer")
    bench.run(3000)
    assert set(bench.got()) == wanted


def test_without_mains_the_lamp_warns_and_the_line_works_on(bench):
    bench.set("mains", False)
    wanted = bench.start("P1", "g1")
    bench.run(3000)
    assert bench.on("stroomvoorziening") and set(bench.got()) == wanted


def test_an_onderpost_sends_everything_when_its_power_returns(bench):
    bench.set("supply P2", False)
    bench.set("true P2 2.3 KR")
    bench.run(3000)
    assert bench.wrong()
    bench.set("supply P2")
    bench.run(9000)
    assert not bench.wrong() and bench.idle()


def rough_shift(seed, inversions):
    """Commands and changes while parts break and are mended at any moment. Ends with all mended."""
    bench, chance = Bench(mixed()), random.Random(seed)
    parts = [(b.input, b.closed_when_broken) for b in bench.line.breakables if inversions or not b.wrong_side]
    wholes = [part for part in parts if "element" not in part[0]]
    wholes += [(name, False) for name in bench.network.inputs if name.startswith("supply")]
    wholes += [("herstel commando", True), ("herstel signalering", True), ("herroepen", True)]
    for name in bench.network.inputs:
        if name[0] == "P":
            bench.set(name, chance.random() < 0.5)
    for _ in range(12):
        for command in chance.choices(bench.table.commands, k=2):
            bench.hold(f"start {command.post.name} {command.name}", ms=50)
        bench.set(f"true {chance.choice(bench.k_relays())}", chance.random() < 0.7)
        bench.run(chance.randrange(2000))
        name, broken = chance.choice(chance.choice((parts, wholes, wholes)))
        bench.set(name, broken)
        bench.run(chance.randrange(100, chance.choice((300, 4000))))
        bench.set(name, not broken)
        if name == "supply":
            bench.hold("herstel commando", ms=1200)
    bench.run(60_000)
    return bench


@pytest.mark.parametrize("seed", range(6))
def test_on_a_mended_line_controle_signalering_brings_back_the_truth(seed):
    bench = rough_shift(seed, inversions=True)
    for post in bench.table.posts:
        controle(bench, post.name)
        bench.run(200)
    bench.run(20_000)
    assert not bench.wrong() and bench.idle()


@pytest.mark.parametrize("seed", [*range(10, 15), 127])
def test_a_disturbed_line_carries_out_whole_commands_or_none(seed):
    bench = rough_shift(seed, inversions=False)
    asked = {name for name in bench.network.relays if name.endswith("LCR") and bench.times(name)}
    assert bench.got()
    for command in bench.table.commands:
        if bench.times(f"{command.post.name} {command.label} UR"):
            assert {f"HP {command.post_number}-{command.label} {k}" for k in ("LCR", "BLCR")} & asked
    for got in bench.got():
        assert bench.engine.is_up(got[:-2]) == (got[-1] == "+"), got
