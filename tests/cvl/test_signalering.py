import random

from tests.cvl.bench import Bench, mixed, uniform


def test_k_relays_start_with_the_truth():
    bench = Bench(mixed(), marked=["P2 1.3 KR"])
    assert [k for k in bench.k_relays() if bench.engine.is_up(k)] == ["P2 1.3 KR"]
    assert bench.idle()


def test_group_3_goes_out_as_smms_and_the_panel_lags():
    bench = Bench(uniform(2, 1, 1, 6))
    bench.set("true P2 3.2 KR")
    bench.wait_for("ontvangen")
    bench.run(120)
    heard = ""
    for number in range(1, 20):
        heard += "M" if bench.engine.is_up("HP R2R") else "S"
        if number == 5:
            assert bench.wrong() == ["P2 3.2 KR"]
            assert bench.on("ontvangen P2") and not bench.on("ontvangen P1")
        bench.run(80)
    assert heard == "SMMS" + "SM" + "S" * 12 + "M"
    bench.run(500)
    assert not bench.wrong() and bench.idle() and not bench.on("ontvangen P2")
    ups = [name for _, name, up in bench.changes if up and not name.endswith(("CT", "CP", "PR"))]
    assert ups[:7] == [
        *("P2 sign R", "P2 sign 1-3 LCR", "P2 sign LCS", "P2 sign CY", "P2 sign MS1R", "P2 sign 1-3 CHR"),
        "HP sign CY",
    ]
    assert [name[8:] for name in ups if name.endswith(("LSR", "STR"))] == ["2 LSR", "2-1 STR", "2-3 STR"]


def test_the_sixth_group_waits_some_ten_seconds_while_channels_go_together():
    """1.4.2."""
    bench = Bench(uniform(3, 1, 1, 6))
    for k in bench.k_relays():
        bench.set(f"true {k}")
    bench.run(13_000)
    cycles = bench.times("HP sign CY")
    assert len(cycles) == 6 and 9000 < cycles[5] < 11_000
    assert not bench.wrong() and bench.idle()


def test_a_channel_that_starts_late_joins_in_or_waits_for_the_next_cycle():
    cycles = set()
    for delay in (*range(0, 200, 5), *range(1700, 2000, 15)):
        bench = Bench(uniform(2, 1, 1, 1))
        bench.set("true P1 1.1 KR")
        bench.run(delay)
        bench.set("true P2 1.5 KR")
        bench.run(5000)
        assert [name for _, name, _ in bench.changes if name.endswith(" KR")] == ["P1 1.1 KR", "P2 1.5 KR"], (
            delay
        )
        cycles.add(len(bench.times("HP sign CY")))
    assert cycles == {1, 2}


def test_no_change_is_missed_whenever_it_comes_and_commands_run_meanwhile():
    bench, chance = Bench(mixed()), random.Random(2)
    relays = bench.k_relays()[::9]
    for _ in range(12):
        bench.changes.clear()
        wanted = bench.start("P3", "g2", ["g2w2"])
        for _ in range(chance.randint(1, 25)):
            bench.set(f"true {chance.choice(relays)}", chance.random() < 0.5)
            bench.run(chance.choice((1, 9, 25, 140, 700)))
        bench.run(16_000)
        assert not bench.wrong() and bench.idle()
        assert set(bench.got()) == wanted
