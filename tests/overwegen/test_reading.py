import pytest

from nxtableau.cli.main import main
from nxtableau.files.bvs.book import compile_bvs
from nxtableau.files.bvs.formats import as_text
from nxtableau.files.problems import BadFile
from tests.overwegen.bench import line_text
from tests.overwegen.test_station import BUTTONS, STATION
from tests.support import plan_from

MELDER = "storingsmelders:\n  M: {kind: philips, overwegen: 9.3}\n"


@pytest.mark.parametrize(
    ("old", "new", "told"),
    [
        ("[29, 0]", "[29, 1]", "no plain track"),
        ("[29, 0]", "[31, 0]", "no plain track"),
        ("[29, 0]", "[28, 0]", "on the joint"),
        ("[[29, 0], [29, 3]]", "[]", "not a point"),
        ("kind: ahob", "kind: ahop", "Did you mean 'ahob'"),
        ("kind: ahob", "kind: aki, steller: D", "has no barriers"),
        ("kind: ahob", "kind: aob", "has no lights"),
        ("kind: ahob", "kind: ahob, width: 3 km", "100 m at most"),
        ("kind: ahob", "kind: ahob, sleutelschakelaar: yes", "lies in a station"),
        ("overwegen: 9.3", "overwegen: 9.4", "not an aki, ahob or aob"),
        ("overwegen: 9.3", "overwegen: {16: 9.3}", "from 1 to 15"),
        ("overwegen: 9.3", "overwegen: [9.3, 9.3]", "repeats overweg 9.3"),
        ("signals: [10, 12]", "signals: [10, 20]", "signal 20 is not in the aankondiging"),
        ("signals: [10, 12]", "signals: []", "have no signals"),
        ("signals: [10, 12]", "signals: 10, halt: 12", "not a block signal"),
    ],
)
def test_a_mistake_is_told_on_its_line(old, new, told):
    text = (STATION + MELDER + BUTTONS).replace(old, new)
    with pytest.raises(BadFile) as bad:
        plan_from(text)
    (problem,) = bad.value.problems
    assert told in problem.text
    assert new in text.split("\n")[problem.line - 1]


def test_a_meter_cannot_be_in_an_onderpost():
    with pytest.raises(BadFile, match="the CVL cannot carry"):
        plan_from(STATION + MELDER + "onderpost: yes\n")


def test_check_prints_a_warning_and_still_passes(tmp_path, capsys):
    path = tmp_path / "lijn.yaml"
    path.write_text(line_text(lengths=(900, 1500, 30, 900)))
    assert main(["check", str(path)]) == 0
    out = capsys.readouterr().out
    assert f"{path}:12: warning: overweg 7.3, from the left: the aankondiging is 1515 m" in out
    assert "It should be 831 m. Put a joint in 1T, or add 'delay: yes'." in out


def test_the_bvs_names_the_signals_that_wait_and_the_time_after_stop():
    lines = [line.split() for line in as_text(compile_bvs(plan_from(STATION + BUTTONS), "en")).splitlines()]
    assert [words[0] for words in lines if words[1:3] == ["9.3", "until"]] == ["2", "4", "10", "12"]
    assert any("clears 1 min after the route is set" in " ".join(words) for words in lines)
