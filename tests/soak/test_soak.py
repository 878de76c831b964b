import pytest

from tests.soak.rounds import Soak


@pytest.mark.parametrize(("layout", "panel"), [("veenlijn", "v-nx"), ("eikendonk", "siemens-halske")])
def test_a_round_leaves_nothing_wrong(layout, panel):
    soak = Soak(layout, panel, seed=1)
    soak.round()
    assert soak.complaints == []
    assert soak.faults and soak.trains


def test_a_lock_that_never_comes_free_is_found():
    soak = Soak("waalwijk", "begin-eindknop", seed=1)
    soak.box.engine.stick("3 LR", False)
    soak.round()
    assert "3 LR stays down" in "".join(soak.complaints)
