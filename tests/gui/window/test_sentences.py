import ast

from nxtableau.field.events import Event
from nxtableau.gui.language import set_language
from nxtableau.gui.window.people_sentences import REPEATS
from nxtableau.gui.window.sentences import is_known, sentence, word
from nxtableau.training.box import Box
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
    assert [kind for kind in kinds if word(kind) == kind] == []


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
