import pytest

from nxtableau.training.why.ask import Why
from tests.support import do
from tests.training.why.cases import AT_ONE_STATION, ELSEWHERE, play

BY_KEUZEKNOP = ("cancelled", "conflict", "a route against it", "28 V", "pressed too soon", "wrong line")
CASES = [
    *((name, None) for name in AT_ONE_STATION | ELSEWHERE),
    *((n, "integra-split") for n in BY_KEUZEKNOP),
]


@pytest.mark.parametrize(("name", "panel"), CASES)
def test_the_first_sentence_names_the_cause(name, panel):
    case = (AT_ONE_STATION | ELSEWHERE)[name]
    box = play(case.layout, case.steps, panel)
    answer = Why(box).ask(f"sein {case.signal}")
    english, dutch = answer.sentences("en")[0], answer.sentences("nl")[0]
    assert box.state(f"sein {case.signal}") == "red"
    assert answer.kinds[0] == case.kind
    assert english.startswith(f"Sein {case.signal} stays red because ")
    assert dutch.startswith(f"Sein {case.signal} blijft rood, want ")
    assert case.english in english
    assert case.dutch in dutch


def test_the_chain_runs_from_the_signal_to_the_blades():
    box = play("waalwijk", "fault/wissel 5A/obstructed; route/4/12; wait/10")
    (cause,) = Why(box).ask("sein 4").causes
    assert [link.name for link in cause.chain] == [
        *("4 HR", "4 BGZR", "4 AGZR", "5 RKR", "5 RWCR", "5 RWPR", "controle 5A R")
    ]
    assert "wissel 5A" in cause.shown


def test_only_what_matters_for_the_route_that_was_asked():
    # Spoor 2, wissel 9 and the approach have nothing to do with 4 to 14.
    box = play("waalwijk", "occupy/A12T; occupy/A4T; set/wisselsleutel 9/up; occupy/A14T; route/4/14")
    why = Why(box)
    assert [cause.shown for cause in why.ask("sein 4").causes] == [("sectie A14T",)]
    do(box, "pull", "beginknop 4")
    assert why.ask("sein 4", to="12").causes[0].shown == ("sectie A12T",)
    assert why.ask("sein 4", to="12", way="BS").kinds == ["press"]


def test_a_time_lock_is_the_only_cause_and_counts_down_to_the_moment_of_release():
    box = play("waalwijk", "occupy/A2T; route/2/14; wait/8; cancel/2; route/4/12")
    why = Why(box)
    assert why.ask("sein 4").kinds == ["time"]
    (cause,) = why.ask("wissel 1B").causes
    assert 118_000 < cause.time_left < 120_000  # of the 120 s of II (12)
    box.advance(cause.time_left - 10_000)
    assert why.ask("wissel 1").sentences("en")[0].startswith("Wissel 1 is locked reverse because sein 2")
    assert "(10 s to go)" in why.ask("wissel 1").sentences("en")[0]
    box.advance(11_000)
    assert why.ask("wissel 1").sentences("en") == ["Wissel 1 lies reverse and is free."]


@pytest.mark.parametrize(
    ("layout", "steps", "thing", "says"),
    [
        ("waalwijk", "press/eindknop 14", None, "Eindknop 14 did nothing because no begin"),
        ("waalwijk", "route/16/8; route/4/14", None, "Sein 4 stays red because a route onto the same track"),
        ("waalwijk", "route/8/A4/BS; press/beginknop 4", None, "a route from sein 8 is set against it"),
        ("waalwijk", "press/beginknop 4", None, "no eindknop has been pressed yet"),
        (
            "waalwijk",
            "route/4/14/AUT; wait/1; pull/beginknop 4",
            None,
            "cancelling because beginknop 4 is up",
        ),
        (
            "waalwijk",
            "route/4/14; set/wisselsleutel 5/up",
            None,
            "its key because the route from sein 4 to 14",
        ),
        (
            "waalwijk",
            "occupy/5AT; set/wisselsleutel 5/up; clear/5AT; wait/1",
            "wissel 5",
            "back in the middle",
        ),
        ("waalwijk", "fault/wisselsleutel 5/stuck; set/wisselsleutel 5/up", None, "wisselsleutel 5: stuck"),
        ("waalwijk", "press/knop wissels vrijmaken", None, "has nothing to do"),
        ("waalwijk", "route/4/14; wait/1", "sein 4", "shows yellow because the next signal, 14, is at stop"),
        ("waalwijk", "fault/sein 4/dark", "sein 4", "Sein 4 is dark because the bulb"),
        ("waalwijk", "fault/seinlampje 4/burnt out; press/beginknop 4", None, "Seinlampje 4 is dark because"),
        ("waalwijk", "occupy/A4T", "zoemer", "Zoemer is sounding because sectie A4T"),
        ("waalwijk", "route/4/14", "vergrendelingslampje 5A", "red because wissel 5 is locked normal: the"),
        ("waalwijk", "fault/gelijkrichter 12V/failed", "lampje stroomvoorziening", "gelijkrichter 12V"),
        ("waalwijk", "fault/relais 3TKR/stuck down; occupy/3T", "sectie 3T", "relay 3TKR is stuck down"),
        (
            "kanaalhaven",
            "route/2/6; set/ontgrendelknop G1/down",
            None,
            "no effect because the route from sein 2",
        ),
        ("remote startknoppen", "set/wisselsleutel 5/up; wait/5", None, "only with startknop Wwk"),
        ("remote", "fault/CVL-kanaal 1/dead; occupy/3T; wait/9", "sectie 3T", "indication from Waalwijk"),
        ("akkerveld", "occupy/103T; wait/1", "overweg 11.0", "Overweg 11.0 is working because sectie 103T"),
    ],
)
def test_presses_lamps_and_wissels(layout, steps, thing, says):
    why = Why(play(layout, steps))
    assert says in " ".join(why.ask(thing or why.last_worked()).sentences("en"))


def test_a_seinknop_without_a_keuzeknop():
    why = Why(play("waalwijk", "press/seinknop 4", "integra"))
    assert "without a keuzeknop" in why.ask("seinknop 4").sentences("en")[0]


def test_a_command_that_goes_well_is_never_called_lost():
    box = play("remote", "route/4/12")
    why, kinds = Why(box), set()
    while box.state("sein 4") == "red":
        kinds.update(why.ask("sein 4").kinds)
        box.advance(50)
    assert kinds == {"command under way", "wissel running", "relays moving"}


@pytest.mark.parametrize(
    ("thing", "fault", "kind"),
    [
        ("relais 4 BGZR", "stuck down", "unexplained"),
        ("sein 4", "cannot clear", "unexplained"),
        ("sein 4", "dark", "unexplained"),
        ("contact 5 RWCR in 4 BGZR", "open", "unexplained"),
        ("relais 5 RWZR", "stuck down", "not detected"),
        ("wissel 5A", "motor dead", "not detected"),
        ("sectie A12T", "shows occupied", "occupied"),
        ("relais A12TPR", "stuck down", "occupied"),
        ("voeding 136V", "failed", "supply"),
    ],
)
def test_practice_does_not_give_a_fault_away(thing, fault, kind):
    box = play("waalwijk", f"fault/{thing}/{fault}; route/4/12; wait/10")
    answer, told = Why(box, discreet=True).ask("sein 4"), Why(box).ask("sein 4")
    assert answer.kinds == [kind]
    assert answer.sentences("en") != told.sentences("en")
    said = " ".join([*answer.sentences("en"), *(link.name for link in answer.causes[0].chain)])
    for secret in ("fault", "stuck", "broken", "burnt", "motor", "136V", "RWZR"):
        assert secret not in said
    assert bool(answer.causes[0].chain) == (kind != "unexplained")


def test_in_practice_a_false_occupancy_reads_as_a_true_one():
    ways = ("occupy/A14T", "fault/sectie A14T/shows occupied", "fault/relais A14TPR/stuck down")
    answers = [Why(play("waalwijk", f"{way}; route/4/14"), discreet=True).ask("sein 4") for way in ways]
    assert answers[0] == answers[1] == answers[2]


def test_a_mechanical_frame_has_an_answer_for_everything():
    why = Why(play("eikendonk", ""))
    for name in why.subjects.names():
        assert why.ask(name).sentences("nl")[0].endswith(".")
