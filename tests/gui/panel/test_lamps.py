import subprocess
import sys
from xml.etree import ElementTree

from PySide6.QtCore import QPointF, QRect, Qt, QTimer
from PySide6.QtGui import QImage
from shiboken6 import isValid

from nxtableau.gui.panel import scene
from nxtableau.gui.render import render_panel
from nxtableau.training.actions import Action
from tests.gui.panel.bench import Bench, session_on
from tests.support import do, set_route


def is_red(colour):
    return colour.red() > 200 and colour.green() < 150


def running_timers(view):
    return [timer for timer in view.findChildren(QTimer) if timer.isActive()]


def test_a_lamp_shows_its_output_and_not_the_world(bench):
    b = bench()
    do(b.box, "occupy", "sectie A14T")
    b.session.advance(1000)
    assert b.colour("bezetspoorlampje A14T").lightness() > 220
    b.box.engine.set_input(b.box.interlocking.bulbs["bezetspoorlampje A14T"]["white"], False)
    b.session.advance(0)
    assert b.colour("bezetspoorlampje A14T").lightness() < 110


def test_the_dimmer_dims(bench):
    b = bench()
    do(b.box, "occupy", "sectie A14T")
    seen = []
    for _ in range(3):
        b.session.advance(1000)
        seen.append(b.colour("bezetspoorlampje A14T").lightness())
        b.click("schakelaar tableauverlichting")
    assert seen[0] - 25 > seen[1] > seen[2] + 25 > b.colour("bezetspoorlampje A12T").lightness() + 60


def test_the_signaleringstoestel_shows_a_route_green_and_a_train_yellow(bench):
    b = bench("integra-blind", "signaleringstoestel")
    set_route(b.box, "4", "14")
    b.session.advance(2000)
    for name in ("wissellampje 5A N", "bezetspoorlampje A14T"):
        assert 120 < b.colour(name).hue() < 160 and b.colour(name).green() > 200
    assert b.colour("wissellampje 5A R").green() < 120
    do(b.box, "occupy", "sectie A14T")
    b.session.advance(1000)
    assert 35 < b.colour("bezetspoorlampje A14T").hue() < 60


def test_lamps_flash_75_times_a_minute_and_no_timer_runs_otherwise(bench, monkeypatch):
    b = bench("v-nx")
    assert running_timers(b.view) == []
    b.click("keuzeknop BS")
    b.click("seinknop 4")
    [timer] = running_timers(b.view)
    seen = []
    for now in (80.1, 80.5, 80.9, 81.3):
        monkeypatch.setattr(scene.time, "monotonic", lambda now=now: now)
        timer.timeout.emit()
        seen.append(is_red(b.colour("seinlampje 4")))
    monkeypatch.undo()
    assert seen == [True, False, True, False]
    b.click("keuzeknop HERR")
    b.click("seinknop 4")
    assert running_timers(b.view) == []


def test_the_wisselstandwijzer_swings_over_and_comes_to_rest(bench, qtbot):
    b = bench()
    [vane] = b.view.plate.named("wisselstandwijzer 3")
    legs = [b.view.mapFromScene(vane.pos() + QPointF(*way) * 28) for way in vane.piece.points]

    def closed():
        picture = b.view.viewport().grab().toImage()
        return [picture.pixelColor(leg).lightness() > 150 for leg in legs]

    assert closed() == [True, False]
    b.click("wisselsleutel 3")
    assert 0 < vane.pose < 1
    qtbot.waitUntil(lambda: vane.pose == 1)
    assert closed() == [False, True]


def test_shapes_and_hints_are_drawn_and_taken_away(bench):
    b = bench()
    b.click("beginknop 4")
    area = QRect(b.view.point_of("beginknop 4"), b.view.point_of("beginknop 4")).adjusted(-25, -25, 25, 25)
    b.view.hover(None)
    plain = b.view.grab(area).toImage()
    for change, on, off in ((b.view.set_shapes, True, False), (b.view.highlight, ["seinlampje 4", "x"], [])):
        change(on)
        assert b.view.grab(area).toImage() != plain
        change(off)
        assert b.view.grab(area).toImage() == plain


def test_outside_shows_the_train_where_it_is_under_the_panel(bench):
    b = bench(trains=True)
    b.view.set_outside_visible(True)
    at = b.view.mapFromScene(QPointF(*b.view.outside.point((5.5, 6))))
    assert at.y() > b.view.mapFromScene(b.view.plate.outline.bottomLeft()).y()
    assert b.view.grab().toImage().pixelColor(at).red() < 200
    b.session.advance(200_000)
    assert b.view.grab().toImage().pixelColor(at).red() > 240
    b.view.set_outside_visible(False)
    assert b.view.sceneRect().height() < b.view.plate.outline.height() + 20


def test_a_still_picture_tells_flashing_from_steady():
    pictures = []
    for choice in ("NORM", "BS"):
        box = session_on("v-nx").box
        do(box, "press", f"keuzeknop {choice}")
        do(box, "press", "seinknop 4")
        pictures.append(QImage.fromData(render_panel(box, "png")))
    plate = pictures[0].rect().adjusted(0, 0, 0, -30)
    assert pictures[0].copy(plate) != pictures[1].copy(plate)


def test_a_picture_has_both_parts_of_a_split_panel():
    picture = QImage.fromData(render_panel(session_on("integra-split").box, "png"))
    rough = picture.scaled(1, 8, mode=Qt.TransformationMode.SmoothTransformation)
    assert 55 < rough.pixelColor(0, 2).lightness() < 100  # the dark signaleringstoestel
    assert rough.pixelColor(0, 6).lightness() > 120  # the light desk


def test_vector_pictures():
    box = session_on().box
    svg = ElementTree.fromstring(render_panel(box, "svg"))
    assert len(svg.findall(".//{*}path")) > 50
    assert not svg.findall(".//{*}image")
    assert render_panel(box, "pdf").startswith(b"%PDF")


def test_rendering_needs_no_display(tmp_path, monkeypatch):
    for name in ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"):
        monkeypatch.delenv(name, raising=False)
    picture = tmp_path / "panel.png"
    subprocess.run([sys.executable, "-m", "nxtableau", "render", "waalwijk", "-o", picture], check=True)
    assert QImage(str(picture)).width() > 1000


def test_a_view_that_is_deleted_while_busy_lets_go_of_its_session(qtbot):
    b = Bench(session_on("v-nx", trains=True))
    b.view.set_outside_visible(True)
    b.click("keuzeknop BS")
    b.click("seinknop 4")
    b.hover("seinknop 4")
    b.type("14")
    b.view.deleteLater()
    qtbot.waitUntil(lambda: not isValid(b.view))
    told = len(b.lines)
    b.session.act(Action("press", "seinknop 14"))
    b.session.advance(60_000)
    assert len(b.lines) == told
