import ast

from nxtableau.field.events import Event
from nxtableau.gui.language import set_language
from nxtableau.gui.window.people_sentences import REPEATS
from nxtableau.gui.window.sentences import fault, is_known, sentence, word
from nxtableau.training.actions import Action
from nxtableau.training.box import Box
from nxtableau.training.examiner.wording import moment
from tests.support import ROOT, waalwijk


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
    assert [kind for kind in kinds if fault(kind) == kind] == []


def test_a_fault_has_one_name_in_the_log_the_debrief_and_a_file():
    set_language("nl")
    box = Box(waalwijk())
    box.act(Action("fault", "sectie A14T", fault("shows occupied")))
    [event] = box.log.of_kind("fault")
    assert box.faults.present() == [("sectie A14T", "shows occupied")]
    assert sentence(event).lower() == f"{moment(event).text.nl}.".lower()


def test_a_state_that_names_something_is_told_in_dutch():
    set_language("nl")
    states = ("at platform 1", "at sein 4", "in 3T", "in service", "said geklemd")
    assert list(map(word, states)) == [
        "op spoor 1",
        "voor sein 4",
        "in sectie 3T",
        "in dienst",
        "meldt „geklemd”",
    ]


def logged_kinds():
    """The texts given first to `log.add`, or to any function that passes on a `kind` to it."""
    for path in (*ROOT.glob("nxtableau/field/**/*.py"), *ROOT.glob("nxtableau/training/**/*.py")):
        nodes = [] if "examiner" in path.parts else list(ast.walk(ast.parse(path.read_bytes())))
        functions = [node for node in nodes if isinstance(node, ast.FunctionDef)]
        passing_on = [
            f.name
            for f in functions
            if "kind" in [a.arg for a in f.args.args[:2]] and "log.add(kind" in ast.unparse(f)
        ]
        for call in nodes:
            if (
                isinstance(call, ast.Call)
                and call.args
                and ast.unparse(call.func).endswith(("log.add", *passing_on))
            ):
                first = call.args[0]
                texts = (first.body, first.orelse) if isinstance(first, ast.IfExp) else (first,)
                yield from (text.value for text in texts if isinstance(text, ast.Constant))


def test_every_verb_and_kind_of_event_has_a_sentence():
    kinds = {*logged_kinds(), *Box(waalwijk()).verbs}
    assert {"train shunted", "enters", "clamped", "collision", "throw"} <= kinds
    assert sorted(kind for kind in kinds - set(REPEATS) if not is_known(kind)) == []
