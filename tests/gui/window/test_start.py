import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QLabel

from nxtableau.files import library
from nxtableau.gui.course.catalogue import entry
from nxtableau.gui.window import modes
from nxtableau.gui.window.panels import Panels
from nxtableau.plan.panels import PANEL_TYPES
from nxtableau.training.actions import Action
from tests.gui.driving import click, click_on_panel, pick_station, scenario_file


@pytest.fixture
def pointed(monkeypatch):
    """What the guide points at now."""
    names = []
    highlight = Panels.highlight

    def noting(panels, things):
        names[:] = things
        highlight(panels, things)

    monkeypatch.setattr(Panels, "highlight", noting)
    return names


def start_guide(open_window, panel):
    window = open_window()
    window.page.panel.setCurrentIndex(window.page.panel.findData(panel))
    pick_station(window, "Waalwijk")
    click(window.page.guide)
    window.session.set_speed(10)
    return window, window.session, window.page.coach


@pytest.mark.parametrize("panel", PANEL_TYPES)
def test_clicking_what_the_guide_points_at_brings_a_train_in(open_window, wall, pointed, panel):
    window, session, guide = start_guide(open_window, panel)
    assert session.box.panel.name == panel
    clicked = []
    while guide.heading.text() != "That was your first route":
        if pointed and pointed[0] in session.box.desk.controls:
            clicked.append(pointed[0])
            click_on_panel(window.page.panels.desk, pointed[0])
        wall.wait(session, 2)
        assert session.box.now < 120_000
    kinds = [name.split()[0] for name in clicked[1:]]
    assert clicked[0].startswith("aankondigingsknop")
    assert kinds == (
        ["beginknop", "eindknop"] if panel == "begin-eindknop" else ["keuzeknop", "seinknop", "seinknop"]
    )
    click(guide.buttons[0])
    assert (window.mode, window.session.box.panel.name) == (modes.WORK, panel)
    assert "801" in window.session.box.traffic.due


def test_the_guide_notices_a_wrong_button_and_its_undoing(open_window, wall, pointed):
    window, session, guide = start_guide(open_window, "begin-eindknop")
    wall.run(session, lambda: pointed)
    session.act(Action("press", "beginknop 12"))
    wall.wait(session, 1)
    assert (guide.heading.text(), pointed) == ("That was another signal", ["beginknop 12"])
    click_on_panel(window.page.panels.desk, "beginknop 12", Qt.MouseButton.RightButton)
    wall.wait(session, 1)
    assert guide.heading.text().startswith("Step 1 of 5")


def test_the_guide_explains_a_wait_for_a_route_that_was_taken_back(open_window, wall):
    _, session, guide = start_guide(open_window, "begin-eindknop")
    for step in ("press beginknop 10", "press eindknop A2", "pull beginknop 10", "press beginknop 4"):
        session.act(Action(*step.split(" ", 1)))
        wall.wait(session, 5)
    assert "is held for a while" in guide.text.text()
    wall.wait(session, 125)
    assert "Click eindknop 12" in guide.text.text()


def test_an_exercise_is_picked_by_its_title(open_window, monkeypatch, tmp_path):
    path = scenario_file(tmp_path, "title: De eerste trein\nsteps: [{press: beginknop 4}]")
    monkeypatch.setattr(library, "exercises", lambda: {"waalwijk/01": path})
    window = open_window()
    assert window.page.exercises.items[0].text(0) == "1.  De eerste trein"
    QTest.keyClick(window.page.exercises.tree, Qt.Key.Key_Return)
    assert window.windowTitle() == "De eerste trein - nxtableau"


def test_a_recent_file_is_offered_again_and_may_have_gone(open_window, tmp_path):
    path = scenario_file(tmp_path, "title: Mijn dienst")
    open_window().open_file(path)
    window = open_window()
    assert window.page.recent.path == path
    path.unlink()
    click(window.page.recent.start)
    assert window.session is None
    assert "there is no such file" in window.mistake.text.text()


def test_the_guide_does_not_ask_again_while_the_wissels_run_and_lock(open_window):
    _, session, guide = start_guide(open_window, "begin-eindknop")
    for control in ("beginknop 4", "eindknop 12"):
        session.act(Action("press", control))
        session.advance(1000)
    while guide.heading.text().startswith("Step 3"):
        assert guide.text.text().startswith("The relays have found the route")
        session.advance(50)
    assert guide.heading.text().startswith("Step 4")


def test_after_the_guide_nobody_rings_and_the_invitation_is_gone(open_window):
    window, session, _ = start_guide(open_window, "begin-eindknop")
    for control in ("beginknop 4", "eindknop 12"):
        session.act(Action("press", control))
        session.advance(1000)
    session.advance(600_000)
    assert not session.box.people.telephone.ringing
    assert window.page.trains.rows[0][2] == "A16"
    window.show_start_screen()
    assert "New here?" not in [each.text() for each in window.page.findChildren(QLabel)]
    assert window.page.guide.isVisible()


@pytest.mark.parametrize(
    "text",
    [
        "steps:\n- press: beginknop 4\n\n# so\ntitle: Kort\nrules: [II-7]",
        "steps:\n  - say: &naam Kort\ntitle: *naam\nrules: II-7",
    ],
)
def test_the_start_screen_finds_the_title_behind_the_steps(tmp_path, text):
    found = entry(scenario_file(tmp_path, text))
    assert (found.title, found.rules, found.has_steps, found.has_goals) == ("Kort", ("II-7",), True, False)


@pytest.mark.parametrize(("name", "panel"), [("akkerveld", None), ("molenbroek", "v-nx")])
def test_the_guide_copes_with_block_signals_and_several_sets_of_keuzeknoppen(
    open_window, pointed, name, panel
):
    window = open_window(panel=panel)
    window.open_file(library.layouts()[name], modes.GUIDE)
    session, guide, steps = window.session, window.page.coach, []
    while guide.heading.text() != "That was your first route":
        steps.append(guide.heading.text()[:6])
        if pointed and pointed[0] in session.box.desk.controls:
            session.act(Action("press", pointed[0]))
        session.advance(2000)
        assert session.box.now < 600_000
    assert list(dict.fromkeys(steps))[:5] == ["Your f", "Step 1", "Step 2", "Step 3", "Step 4"]
