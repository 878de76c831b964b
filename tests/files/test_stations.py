"""Several stations in one layout: their names, and the mistakes that go with them."""

import pytest

from nxtableau.files import library
from nxtableau.files.problems import BadFile
from nxtableau.names import Refused
from nxtableau.training.box import Box
from tests.random_plans import ladder_layout
from tests.remote_work import veenlijn
from tests.support import do, plan_from, set_route

TEXT = library.layouts()["veenlijn"].read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("SEIN ezd 4", "sein Ezd 4"),
        ("sein 22", "sein Ozd 22"),
        ("relais Kvd 4 GLPR", "relais Kvd 4 GLPR"),
        ("lampje aarde Kvd", "lampje Kvd aarde"),
        ("lampje ontvangen", "lampje ontvangen"),
    ],
)
def test_a_name_may_go_without_its_station_where_that_is_clear(typed, meant):
    assert Box(veenlijn()).thing(typed)[0] == meant


@pytest.mark.parametrize(
    ("typed", "text"), [("sein 4", "sein Mrb 4, sein Ezd 4"), ("sein Ezd 22", "there is no")]
)
def test_a_name_that_is_not_clear_is_refused(typed, text):
    with pytest.raises(Refused, match=text):
        Box(veenlijn()).thing(typed)


@pytest.mark.parametrize(
    ("old", "new", "blamed", "text"),
    [
        ("  Ezd 8:", "  88:", "  88:", "signal 88 belongs to no station"),
        ("  Ezd 3:", "  Kvd 33:", "  Kvd 33:", "wissel Kvd 33 lies in Ezd 3T, of another station"),
        ("  Ezd 8:", "  Kvd 88:", "  Kvd 88:", "leads over wissel Ezd 3, of another station"),
        ("Marrenburg}", "Marrenburg, startknoppen: yes}", "Mrb: {", "only an onderpost has startknoppen"),
        ("panel:", "onderpost: yes\npanel:", "onderpost: yes", "each station has its own 'onderpost'"),
        ("  Mrb: {", "  M 1: {", "M 1: {", "will not do as an abbreviation"),
    ],
)
def test_mistakes(old, new, blamed, text):
    changed = TEXT.replace(old, new, 1)
    with pytest.raises(BadFile) as bad:
        plan_from(changed)
    line = changed[: changed.index(blamed)].count("\n") + 1
    assert any(f":{line}:" in said and text in said for said in str(bad.value).splitlines()), bad.value


def test_a_station_beyond_the_capacity_of_the_line_is_refused():
    with pytest.raises(BadFile, match=r"plan.yaml:2: onderpost .* needs \d+ commands, and \d+ fit. Work"):
        plan_from("# too large\nonderpost: yes\n" + ladder_layout(40))


def test_without_a_cvl_each_station_still_has_its_own_supplies():
    box = Box(plan_from(TEXT.replace(", onderpost: yes", "").replace(", startknoppen: yes", "")))
    do(box, "fault", "voeding Ezd 3kV", "failed")
    set_route(box, "Kvd 2", "Kvd 8")
    box.advance(1000)
    assert [box.state(f"sein {station} 2") for station in ("Mrb", "Ezd", "Kvd")] == ["red", "dark", "yellow"]
    assert box.interlocking.cvl is None
