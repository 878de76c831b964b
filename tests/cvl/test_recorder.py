import pytest

from nxtableau.cvl.reading import Role, Verdict, read
from nxtableau.cvl.recorder import KEPT, Recorder, Waiting
from tests.cvl.bench import Bench, mixed, uniform


def recording(table):
    bench = Bench(table)
    bench.recorder = Recorder(bench.line, bench.engine, bench.clock)
    bench.recorder.start()
    return bench


@pytest.fixture
def bench():
    return recording(mixed())


def readings(bench):
    found = (read(bench.table, cycle) for cycle in bench.recorder.cycles)
    return [(reading.post, reading.group, reading.verdict) for reading in found]


def test_a_command_is_read_element_by_element(bench):
    bench.start("P1", "g4", ["g4w2", "g4s1"])
    bench.run(500)
    assert readings(bench) == [("P1", "", Verdict.RUNNING)]
    bench.run(2000)
    (cycle,) = bench.recorder.cycles
    assert "".join(cell.sign for cell in cycle.cells) == "+-" + "++" + "++-" + "-+--" + "------" + "-+-" + "+"
    reading = read(bench.table, cycle)
    assert readings(bench) == [("P1", "4", Verdict.WHOLE)]
    assert [reading.meaning(n) for n in (0, 2, 3, 10, 19)] == [
        *(Role.START, Role.ONDERPOST, Role.GROUP, Role.SPARE, Role.CLOSING)
    ]
    assert reading.meaning(7).name == "g4w2"
    for cell in cycle.cells:
        assert bench.recorder.polarity.between(cell.begin, cell.end - 1)[-1][1] == cell.sign
    assert bench.recorder.polarity.levels[-3:] == ["+", "0", "-"]


def test_a_gekoppeld_seinteken_is_numbered_on_to_39(bench):
    bench.start("P1", "g2b6")
    bench.run(4000)
    assert readings(bench) == [("P1", "2A", Verdict.FIRST_OF_TWO), ("P1", "2B6", Verdict.WHOLE)]
    second = bench.recorder.cycles[1]
    assert [cell.number for cell in second.cells[2:]] == list(range(21, 40))
    assert second.signs.startswith("0+-+")


def test_channels_that_go_together_are_read_apart_and_the_rest_wait(bench):
    for k in ("P1 3.1 KR", "P1 4.1 KR", "P3 1.2 KR"):
        bench.set(f"true {k}")
    bench.hold("start P4 g1", "start P3 g2", "start P2 g1", ms=50)
    bench.run(1000)
    assert bench.recorder.queue() == [
        Waiting("P3", "2", "g2"),
        Waiting("P4", "1", "g1"),
        Waiting("P1", "4", channel=1),
    ]
    assert bench.recorder.synchronisation.levels == ["Down", "Center"]
    bench.run(5000)
    heard = [(c.channel.number, c.signs) for c in bench.recorder.cycles if c.channel]
    assert heard[:2] == [(1, "SMMS" + "M" + "S" * 13 + "M"), (4, "SMSS" + "SSM" + "S" * 11 + "M")]
    assert not bench.recorder.queue()


def test_controle_signalering_is_told_from_a_lost_element(bench):
    bench.fault("CVL-element 7", "lost")
    bench.start("P2", "g2")
    bench.run(9000)
    bench.hold("controle", "startknop P3", until="zoemer")
    bench.run(300)
    commands = [
        r for r, cycle in zip(readings(bench), bench.recorder.cycles, strict=True) if not cycle.channel
    ]
    assert commands == [("P2", "2", Verdict.DISTURBED), ("P3", "", Verdict.CONTROLE)]


def test_a_cycle_that_hangs_is_broken_off_by_herstel(bench):
    bench.fault("CVL-zender", "hangs")
    bench.start("P2", "g1")
    bench.run(5000)
    assert readings(bench) == [("P2", "1", Verdict.RUNNING)]
    bench.hold("herstel commando", until="zoemer")
    assert readings(bench) == [("P2", "1", Verdict.BROKEN_OFF)]


def test_a_long_space_is_no_group_and_the_paper_does_not_grow_for_ever():
    bench = recording(uniform(1, 1, 1, 1))
    bench.fault("CVL-kanaal 1", "dead")
    bench.run(2000 * 2 * KEPT)
    assert readings(bench)[0] == ("P1", "", Verdict.NO_GROUP)
    assert len(bench.recorder.cycles) == KEPT and len(bench.recorder.synchronisation.times) < 3 * KEPT
