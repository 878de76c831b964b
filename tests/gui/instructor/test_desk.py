import pytest
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QFileDialog, QInputDialog, QMenu

from nxtableau.cli.main import main
from nxtableau.files import library
from nxtableau.files.scenario import load
from nxtableau.gui.instructor.element_menu import ElementMenu
from tests.gui.driving import click, click_action, click_on_panel, station


@pytest.fixture
def window(open_window):
    window = open_window(station())
    window.menus.actions["desk"].trigger()
    return window


def choose(desk, thing, text):
    click_on_panel(desk.panels.desk, thing)
    assert desk.menu.isVisible()
    menu = next((each for each in desk.menu.findChildren(QMenu) if each.title() == thing), desk.menu)
    next(action for action in menu.actions() if action.text() == text).trigger()
    desk.menu.close()


def test_a_click_breaks_and_mends_an_element_unseen(window):
    desk, box = window.desk, window.session.box
    choose(desk, "wissel 5A", "Fault: motor dead")
    assert box.outside.machines["5A"].motor_dead
    assert desk.faults.present.rows == [("wissel 5A", "motor dead")]
    choose(desk, "wissel 5A", "Mend")
    assert not box.outside.machines["5A"].motor_dead
    assert "Fault on wissel 5A: motor dead." in desk.log.toPlainText()
    assert box.actions[0][1].verb == "fault"
    assert window.page.log.toPlainText() == ""
    assert "5A" not in window.statusBar().currentMessage()
    assert not window.outside_visible


def test_a_click_puts_a_vehicle_down_and_takes_it_off(window):
    choose(window.desk, "sectie A12T", "Put a vehicle here")
    assert window.session.box.state("sectie A12T") == "occupied"
    choose(window.desk, "sectie A12T", "Take the vehicle off")
    assert window.session.box.state("sectie A12T") == "clear"


def test_a_part_is_found_by_searching_and_broken_for_a_time(window):
    faults, session = window.desk.faults, window.session
    QTest.keyClicks(faults.search, "110v VOED")
    assert faults.found.stringList()[:2] == ["voeding 110V", "contact voeding 110V in POR"]
    faults.lasting.setCurrentIndex(faults.lasting.findData("for"))
    faults.seconds.setValue(30)
    click(faults.breaker)
    session.advance(29_000)
    assert session.box.state("lampje stroomvoorziening") == "red flashing"
    session.advance(2000)
    assert faults.present.rows == []
    faults.search.setText("no such part")
    assert not faults.breaker.isEnabled()


def test_a_contact_comes_and_goes_until_it_is_mended(window):
    faults, box = window.desk.faults, window.session.box
    faults.search.setText("contact in 4 BGZR")
    faults.lasting.setCurrentIndex(faults.lasting.findData("intermittent"))
    click(faults.breaker)
    assert box.actions[-1][1].options == {"intermittent": "60 s"}
    faults.present.setCurrentItem(faults.present.topLevelItem(0))
    click(faults.mender)
    assert box.faults.present() == []


def test_trains_are_added_held_and_removed(window):
    desk, session = window.desk, window.session
    trains = desk.trains
    desk.tabs.setCurrentWidget(trains)
    click(trains.form.adder)
    session.advance(2000)
    assert trains.table.rows[0][:3] == ("90001", "moving", "B4T")
    assert window.page.trains.rows[0][:3] == ("90001", "A4", "A16")
    trains.table.setCurrentItem(trains.table.topLevelItem(0))
    click(trains.holder)
    session.advance(70_000)
    assert trains.table.rows[0][1] == "standing, held"
    click(trains.releaser)
    session.advance(2000)
    assert session.box.state("trein 90001") == "moving"
    click(trains.remover)
    assert session.box.state("trein 90001") == "gone"


def test_a_refusal_stays_on_the_desk(window):
    desk = window.desk
    desk.tabs.setCurrentWidget(desk.trains)
    desk.trains.form.number.setText("4401")
    click(desk.trains.form.adder)
    assert "already running or due" in desk.statusBar().currentMessage()
    assert "4401" not in window.statusBar().currentMessage()


def test_a_track_taken_out_of_service_rings_the_trainee(window):
    session, page, instructions = window.session, window.page, window.desk.people.instructions
    window.desk.tabs.setCurrentIndex(2)
    page.docks["telephone"].close()
    instructions.verb.pick("close track")
    click(instructions.do)
    assert page.sounders.signs["telefoon"].isVisible()
    assert page.telephone.isVisible()
    window.menus.actions["telephone"].trigger()
    session.advance(9000)
    assert not page.sounders.signs["telefoon"].isVisible()
    assert page.log.toPlainText() == "08:00:00  Telephone: alw is calling."
    assert "is taken out of service" in window.desk.log.toPlainText()
    assert "From alw: " in window.desk.log.toPlainText()


def test_the_desk_pauses_and_follows_to_the_next_shift(window):
    click_action(window.desk.bar, window.desk.bar.pause)
    assert window.session.paused
    window.menus.actions["again"].trigger()
    click(window.desk.faults.breaker)
    assert window.session.box.faults.present()


def test_the_shift_is_saved_as_a_scenario(window, monkeypatch, tmp_path):
    def name_it(dialog):
        dialog.selectFile(str(tmp_path / "les"))
        return True

    monkeypatch.setattr(QFileDialog, "exec", name_it)
    click(window.desk.faults.breaker)
    click_action(window.desk.bar, window.desk.save_action)
    assert "fault:" in (tmp_path / "les.yaml").read_text()
    assert main(["check", str(tmp_path / "les.yaml")]) == 0
    window.desk.save(tmp_path / "no folder" / "les.yaml")
    assert window.desk.statusBar().currentMessage().startswith("Not saved: cannot write")


def entries(window, *names):
    menu = ElementMenu(window.session, list(names), dict, window)
    return {action.text(): action for each in (menu, *menu.findChildren(QMenu)) for action in each.actions()}


def test_a_standing_train_is_split_and_turned_from_its_menu(open_window, monkeypatch):
    window = open_window(station())
    session = window.session
    session.advance(240_000)
    assert session.box.state("trein 4401") == "standing"
    monkeypatch.setattr(QInputDialog, "getInt", lambda *_: (30, True))
    entries(window, "trein 4401")["Split..."].trigger()
    assert session.box.traffic.drivers["4401"].train.service.length == 30
    entries(window, "trein 91001")["Change ends"].trigger()
    assert [event.thing for event in session.box.log.of_kind("train reverses")] == ["trein 91001"]


def test_local_work_is_offered_only_where_the_equipment_is(open_window):
    window = open_window(load(library.layouts()["molenbroek"]))
    box = window.session.box
    name, area = next(iter(box.plan.shunting_areas.items()))
    offered = entries(window, f"wissel {next(iter(area.wissels))}")
    assert "Throw on the spot: reverse" in offered
    offered["Set the switch to rangeren"].trigger()
    assert box.state(f"kast {name}") == "rangeren"
    bolt = next(bolt for bolt in box.outside.grendels.values() if bolt.grendel.wissels)
    assert "Unlock" in entries(window, f"wissel {next(iter(bolt.grendel.wissels))}")
    assert "The neighbour sets: towards us" in entries(window, f"eindknop {next(iter(box.outside.lines))}")
    assert not [text for text in entries(open_window(station()), "wissel 5A") if "spot" in text]


def test_a_haki_is_worked_from_the_menu_of_its_overweg(open_window):
    window = open_window(load(library.layouts()["akkerveld"]))
    before = window.session.box.state("overweg 12.6")
    entries(window, "overweg 12.6")["On the spot: sluiten"].trigger()
    window.session.advance(2000)
    assert window.session.box.engine.is_up("12.6 PBSR")
    assert window.session.box.state("overweg 12.6") != before
