import copy
import random
import shutil
from pathlib import Path

import pytest

from nxtableau.files import library
from nxtableau.files.bvs.book import compile_bvs
from nxtableau.files.scenario import load
from nxtableau.names import Refused
from nxtableau.plan.frame import Holding
from nxtableau.training.actions import Action
from nxtableau.training.box import Box
from nxtableau.training.shift import Shift
from nxtableau.training.why.ask import Why
from tests.frame.station import eikendonk, eikendonk_text
from tests.support import ROOT, do, plan_from, waalwijk

ORDERS = {
    path: path.read_text("utf-8").partition("\n")[0][7:] for path in Path(__file__).parent.glob("*/*.yaml")
}
CROSSOVER = """
format: 1
title: Een sectie voor twee sporen
tracks:
  - {from: [0, 0], to: [2, 0], section: 2T, length: 900}
  - {from: [0, 4], to: [2, 4], section: 4T, length: 900}
  - {from: [2, 0], to: [12, 0], section: 1T, length: 100}
  - {from: [2, 4], to: [12, 4], section: 1T, length: 100}
  - {from: [4, 0], to: [8, 4], section: 1T, length: 60}
wissels: {1A: {at: [4, 0]}, 1B: {at: [8, 4]}}
signals: {A: {at: [2, 0], facing: right}, B: {at: [2, 4], facing: right}}
ends:
  W: {at: [0, 0], kind: entry}
  V: {at: [0, 4], kind: entry}
  O: {at: [12, 0], kind: exit}
  Z: {at: [12, 4], kind: exit}
"""


def clear_signal(box, straat):
    for _ in range(30):
        if move := box.frame.next_towards(straat, box.engine):
            do(box, "press", move.control) if move.position == "pressed" else do(box, "set", *move)
            box.advance(4000)
    assert box.state(f"sein {straat.signal}") == "green"


def test_each_method_has_its_scenario():
    assert set(ORDERS.values()) == set(Holding)


@pytest.mark.parametrize("path", sorted(ORDERS), ids=lambda path: path.stem)
def test_the_order_of_working(tmp_path, path):
    """The title of each scenario is the method that its layout gets."""
    (tmp_path / "plan.yaml").write_text(eikendonk_text(ORDERS[path]), encoding="utf-8")
    shift = Shift(load(Path(shutil.copy(path, tmp_path))), play_steps=True)
    assert shift.run() == []
    log = shift.box.log
    assert len(log.of_kind("reported in")) == (path.stem == "second-post")
    assert len(log.of_kind("seal broken")) == (path.stem in ("broken-spring", "venster-stays-red"))
    unsafe = [text for _, text in shift.box.monitor.violations]
    assert unsafe == ["wissel 1 starts to move under a vehicle"] * (path.stem == "none")


def test_a_track_fault_does_not_pass_for_a_train():
    box = Box(eikendonk())
    clear_signal(box, box.frame.straten[0])
    do(box, "fault", "sectie 1S", "shows occupied", **{"for": "5 s"})
    box.advance(10_000)
    assert box.state("venster A") == "red"


def test_blades_that_do_not_follow_lock_the_krukje():
    box = Box(eikendonk("none"))
    do(box, "fault", "wissel 1", "obstructed")
    do(box, "set", "wisselhandel 1", "omgelegd")
    box.advance(5000)
    assert box.thing("wisselstraatkrukje A-2")[1].read() == ["normal", "locked", "held by wissel 1"]


@pytest.mark.parametrize(("key", "holder"), [("druklat", "druklat 2"), ("insulated", "wisselisolatie 2")])
def test_a_guarded_wissel_is_locked_under_any_vehicle(key, holder):
    box = Box(eikendonk(more=f"{key}: [2]"))
    do(box, "occupy", "sectie 2T")
    do(box, "set", "wisselhandel 2", "reverse")
    assert [(event.thing, event.details["by"]) for event in box.log.of_kind("resists")] == [
        ("wisselhandel 2", holder)
    ]
    do(box, "clear", "sectie 2T")
    do(box, "set", "wisselhandel 2", "reverse")
    assert box.state("wisselhandel 2") == "reverse"


def test_nx_frees_the_first_wissel_sooner():
    """The tail has 178 m to go from the end of 1T to the end of the rail, at 30 km/h at the most."""
    freed = {}
    for name, thing, state in (
        ("03-wachten-op-de-laatste-as", "venster A", "white"),
        ("04-dezelfde-beweging-op-nx", "vergrendelingslampje 1", "dark"),
    ):
        shift = Shift(load(library.exercises()[f"eikendonk/{name}"]), play_steps=True)
        box = shift.box
        while not any(event.details["section"] == "1T" for event in box.log.of_kind("leaves")):
            box.advance(250)
        left = box.now
        while box.state(thing) != state:
            box.advance(250)
        freed[box.panel.name] = box.now - left
    assert freed["begin-eindknop"] <= 1000
    assert freed["siemens-halske"] >= 178 / (30 / 3.6) * 1000


def plans():
    folder = ROOT / "tests/scenarios/equipment/plans"
    return [waalwijk(), *(load(folder / f"{name}.yaml").plan for name in ("engels", "kruising", "voorkeur"))]


@pytest.mark.parametrize("plan", plans(), ids=lambda plan: plan.title)
def test_any_plan_gets_a_locking_that_the_monitor_accepts(plan):
    box, chance = Box(plan, "siemens-halske"), random.Random(1)
    for straat in box.frame.straten:
        clear_signal(Box(plan, "siemens-halske"), straat)
    most_off = 0
    for _ in range(600):
        move = box.frame.next_towards(chance.choice(box.frame.straten), box.engine)
        if move is None or chance.random() < 0.3:
            move = box.frame.other_way(chance.choice(list(box.desk.controls)), box.engine)
        do(box, "press", move.control) if move.position == "pressed" else do(box, "set", *move)
        box.advance(4000)
        most_off = max(most_off, sum(aspect.is_green for aspect in box.outside.aspects.values()))
    assert most_off >= 1
    assert box.monitor.violations == []


def test_a_train_on_the_next_track_cannot_free_a_wisselstraat_whose_rail_it_shares():
    box = Box(plan_from(CROSSOVER), "siemens-halske")
    do(box, "set", "wisselstraatkrukje A-O", "reverse")
    assert "held by wisselstraatkrukje A-O" in box.thing("wisselstraatkrukje B-Z")[1].read()


def test_a_hint_is_not_misled_by_a_pull_at_a_locked_krukje():
    shift = Shift(load(library.exercises()["eikendonk/01-aankomst"]))
    do(shift.box, "set", "wisselstraatkrukje A-2", "reverse")
    do(shift.box, "set", "wisselhandel 1", "reverse")
    shift.box.advance(3000)
    do(shift.box, "press", "vensterknop A")
    assert shift.examiner.hint("nl").text.endswith("Leg wisselstraatkrukje A-2 om.")


def test_a_copy_has_its_own_frame():
    box = Box(eikendonk())
    twin = copy.deepcopy(box)
    clear_signal(twin, twin.frame.straten[1])
    assert (box.state("venster A"), twin.state("venster A")) == ("white", "red")
    assert twin.monitor.violations == []


def test_there_is_no_wisselrevisie():
    with pytest.raises(Refused, match="NX"):
        Box(eikendonk()).act(Action("start revision", "wissel 1"))


def test_why_names_what_holds_a_handel():
    box = Box(eikendonk())
    assert Why(box).ask("wissel 1").sentences("en") == ["Wisselhandel 1 is free."]
    clear_signal(box, box.frame.straten[0])
    assert Why(box).ask("wissel 1").sentences("en") == [
        "Wisselhandel 1 is locked because the liniaal of wisselstraatkrukje A-1 locks it."
    ]


def test_the_bvs_lists_the_wisselstraten_and_the_distances():
    _, straten, wissels = compile_bvs(eikendonk()).chapters
    assert ("A-3", "1R 2R", "venster A", "3S") in straten.blocks[1].rows
    assert wissels.blocks[1].rows[0] == ("1", "134 m", "")  # 4/9 of 160 m, 18 m, and 3/4 of 60 m


@pytest.mark.parametrize("fault", ["halfway", "trailed"])
def test_a_mended_wissel_lies_as_its_handel(fault):
    box = Box(eikendonk())
    do(box, "set", "wisselhandel 1", "reverse")
    box.advance(10_000)
    do(box, "fault", "wissel 1", fault)
    do(box, "repair", "wissel 1")
    assert box.state("wissel 1") == "reverse"
