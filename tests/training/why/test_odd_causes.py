import pytest

from nxtableau.names import Refused
from nxtableau.training.why.ask import Why
from tests.training.why.cases import play


@pytest.mark.parametrize("relay", ["4 AGZR", "5 RKR"])
def test_a_relay_that_is_up_before_its_turn_is_the_cause(relay):
    # NX book 4.2.12: the wissels run first, and only then do the AGZR and the locking follow.
    box = play("waalwijk", f"fault/relais {relay}/stuck up; wait/1; route/4/12; wait/10")
    (sentence,) = Why(box).ask("sein 4").sentences("en")
    assert f"relay {relay} is stuck up" in sentence
    assert Why(box, discreet=True).ask("sein 4").kinds == ["unexplained"]


def test_a_haki_works_because_of_its_button():
    why = Why(play("akkerveld", "operate/haki 12.6/sluiten; wait/10"))
    assert "is working because the button 'sluiten'" in why.ask("overweg 12.6").sentences("en")[0]
    assert why.ask("hakilampje 12.6").sentences("nl")[0].startswith("Hakilampje 12.6 toont wit, want de knop")


def test_a_number_alone_will_do_where_it_is_clear():
    why = Why(play("waalwijk", ""))
    assert [why.ask(typed).thing for typed in ("4", "5a")] == ["sein 4", "wissel 5"]
    with pytest.raises(Refused, match="there is no signal"):
        why.ask("99")
