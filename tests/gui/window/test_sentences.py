from nxtableau.field.events import Event
from nxtableau.gui.language import set_language
from nxtableau.gui.window.sentences import sentence, word
from nxtableau.training.box import Box
from tests.support import waalwijk


def test_events_are_told_in_both_languages():
    event = Event(0, "collision", "trein 1", {"other": "trein 2"})
    assert sentence(event) == "Train 1 has collided with train 2!"
    set_language("nl")
    assert sentence(event) == "Trein 1 is op trein 2 gebotst!"


def test_an_unknown_kind_and_missing_details_are_still_told():
    assert sentence(Event(0, "opens", "overweg {3}", {"by": "hand"})) == "Overweg {3}: opens, hand"
    assert sentence(Event(0, "train enters", "trein 1", {})).startswith("Train 1 enters")


def test_every_kind_of_fault_has_dutch_words():
    kinds = {kind for kinds in Box(waalwijk()).faults.catalogue.fixed.values() for kind in kinds}
    set_language("nl")
    assert len(kinds) > 20
    assert [kind for kind in kinds if word(kind) == kind] == []
