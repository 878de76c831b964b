from nxtableau.files import library
from nxtableau.files.scenario import load
from nxtableau.training.actions import Action
from tests.gui.driving import click, scenario_file


def test_a_mistake_is_shown_and_the_last_good_version_kept(open_window, qtbot, tmp_path):
    window = open_window(load(scenario_file(tmp_path, "title: Een")))
    session = window.session
    scenario_file(tmp_path, "title: Twee\nsteps: [{press: beginknop 99}]")
    qtbot.waitUntil(window.mistake.isVisible)
    assert "oefening.yaml:4: there is no control" in window.mistake.text.text()
    assert window.session is session
    window.menus.actions["again"].trigger()
    assert window.windowTitle() == "Een - nxtableau"

    scenario_file(tmp_path, "title: Drie", "draft").replace(tmp_path / "oefening.yaml")
    qtbot.waitUntil(lambda: window.windowTitle() == "Drie - nxtableau")
    assert not window.mistake.isVisible()


def test_an_edited_layout_waits_for_a_shift_in_progress(open_window, qtbot, tmp_path):
    text = library.layouts()["waalwijk"].read_text(encoding="utf-8")
    (tmp_path / "plan.yaml").write_text(text, encoding="utf-8")
    (tmp_path / "task.yaml").write_text("format: 1\nlayout: plan.yaml")
    window = open_window(load(tmp_path / "task.yaml"))
    session = window.session
    session.act(Action("press", "beginknop 4"))
    (tmp_path / "plan.yaml").write_text(text.replace("title: Waalwijk", "title: Drunen"), encoding="utf-8")
    qtbot.waitUntil(window.offer.isVisible)
    assert window.session is session
    click(window.offer.buttons[0])
    assert window.session.box.plan.title == "Drunen"
