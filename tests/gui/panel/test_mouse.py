import os
import subprocess
import sys

import pytest
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QWheelEvent
from PySide6.QtWidgets import QApplication

from nxtableau.plan.panels import PANEL_TYPES
from tests.gui.panel.bench import CTRL, PLAIN, RIGHT, SHIFT
from tests.support import ROOT
from tests.tableau.plans import with_every_lamp

UP, DOWN = QPoint(0, -30), QPoint(0, 30)


@pytest.mark.parametrize("panel", PANEL_TYPES)
def test_a_route_is_set_and_cancelled(bench, panel):
    b = bench(panel)
    classic = panel == "begin-eindknop"
    for name in (
        ("beginknop 4", "eindknop 12") if classic else ("keuzeknop NORM", "seinknop 4", "seinknop 12")
    ):
        b.click(name)
    b.session.advance(8000)
    assert (b.box.state("wissel 5A"), b.box.state("seinlampje 4")) == ("reverse", "yellow")
    if classic:
        b.click("beginknop 4", button=RIGHT)
    else:
        b.click("keuzeknop HERR")
        b.click("seinknop 4")
    assert (b.box.state("sein 4"), b.box.state("seinlampje 4")) == ("red", "dark")


def test_dragging_turns_a_beginknop_one_notch(bench):
    b = bench()
    for way in (DOWN, UP, UP):
        b.drag("beginknop 4", way)
    b.drag("beginknop 2", UP)  # it cannot be automatic
    assert b.done() == ["set beginknop 4 down", "set beginknop 4 middle", "set beginknop 4 up"]


def test_keys_and_switches_follow_a_click_or_a_drag(bench):
    b = bench(plan=with_every_lamp())
    b.click("wisselsleutel 3", half=-1)
    b.session.advance(4000)
    assert b.box.state("wissel 3") == "reverse"
    b.click("wisselsleutel 3", half=1)
    b.drag("wisselsleutel 3", DOWN)
    b.click("schakelaar wisselverwarming")
    b.drag("schakelaar seinverlichting", DOWN)
    b.click("schakelaar zoemer")
    assert b.done()[1:] == [
        "set wisselsleutel 3 middle",
        "set wisselsleutel 3 down",
        "set schakelaar wisselverwarming aan",
        "set schakelaar seinverlichting laag",
        "set schakelaar zoemer down",
    ]


def test_a_button_is_kept_in_while_another_is_worked(bench):
    b = bench()
    b.click("eindknop 14", SHIFT)
    b.click("beginknop 4")
    assert b.box.state("eindknop 14") == "pressed"
    b.click("eindknop 14")
    assert b.done() == ["hold eindknop 14", "press beginknop 4", "release eindknop 14"]


def test_gevaartekens_go_on_and_come_off(bench):
    b = bench()
    tray = b.view.mapFromScene(next(i for i in b.view.plate.pieces if i.piece.kind == "gevaartekens").pos())
    b.drag(tray, b.view.point_of("wisselsleutel 5") - tray)
    b.click(tray)
    b.click("eindknop 12")
    b.click("beginknop 4", CTRL)
    b.click("schakelaar seinverlichting", CTRL)
    assert b.box.desk.marked == {"wisselsleutel 5", "eindknop 12", "beginknop 4"}
    b.click("eindknop 12", CTRL)
    assert b.box.desk.marked == {"wisselsleutel 5", "beginknop 4"}
    assert len(b.done()) == 4


def test_zooming_panning_and_near_misses_work_nothing(bench):
    b = bench()
    before, at = b.view.magnification, QPointF(b.view.point_of("beginknop 12"))
    still = Qt.ScrollPhase.NoScrollPhase
    wheel = QWheelEvent(at, at, QPoint(), QPoint(0, 720), Qt.MouseButton.NoButton, PLAIN, still, False)
    QApplication.sendEvent(b.view.viewport(), wheel)
    assert b.view.magnification > 2 * before
    assert (b.view.point_of("beginknop 12") - at.toPoint()).manhattanLength() <= 3
    beside = at.toPoint() + QPoint(80, -80)
    b.click(beside)
    b.click(beside, button=RIGHT)
    b.drag(beside, QPoint(-80, 80))
    b.drag("beginknop 12", DOWN, Qt.MouseButton.MiddleButton)
    assert (b.view.point_of("beginknop 12") - at.toPoint() - QPoint(-80, 110)).manhattanLength() <= 3
    b.drag("eindknop 12", QPoint(0, 90))  # sliding off takes the press back
    assert b.done() == []
    assert QApplication.activePopupWidget() is QApplication.activeModalWidget() is None
    b.view.fit()
    assert b.view.magnification == pytest.approx(before)


@pytest.mark.parametrize("zoom", [1, 1.37, 2.71])
def test_a_click_on_what_is_painted_works_that_button(bench, zoom):
    """Finds the only blue button by its pixels, and clicks all round the inside of it."""
    b = bench()
    b.view.zoom(zoom)
    b.view.centerOn(b.view.plate.named("eindknop A6")[0])
    picture = b.view.viewport().grab().toImage()
    density = picture.devicePixelRatio()
    assert density == float(os.environ.get("QT_SCALE_FACTOR", 1))
    stride = round(3 * density * zoom)
    points = [(x, y) for x in range(0, picture.width(), stride) for y in range(0, picture.height(), stride)]
    pixels = picture.constBits()
    blue = [(x, y) for x, y in points if pixels[n := 4 * (y * picture.width() + x)] > pixels[n + 2] + 90]
    assert len(blue) > 8
    for x, y in (min(blue), max(blue), min(blue, key=lambda p: p[1]), max(blue, key=lambda p: p[1])):
        b.click(QPoint(round(x / density), round(y / density)))
    assert b.done() == ["press eindknop A6"] * 4


@pytest.mark.parametrize("scale", ["1.5", "2"])
def test_clicks_land_right_on_a_dense_screen(scale):
    test = f"{__file__}::{test_a_click_on_what_is_painted_works_that_button.__name__}"
    command = [sys.executable, "-m", "pytest", "-q", "-p", "no:cacheprovider", test]
    run = subprocess.run(command, cwd=ROOT, env=os.environ | {"QT_SCALE_FACTOR": scale}, capture_output=True)
    assert run.returncode == 0, run.stdout.decode()


def test_picking_names_things_and_works_nothing(bench):
    b = bench(trains=True)
    picks = []
    b.view.picked.connect(lambda names, at: picks.append((set(names), at)))
    b.view.set_picking(True)
    b.view.set_outside_visible(True)
    b.session.advance(200_000)  # 4401 stands before signal 4
    b.click("beginknop 4")
    b.click("vergrendelingslampje 5A")
    b.click(b.view.mapFromScene(QPointF(*b.view.outside.point((5.5, 6)))))
    assert picks[0][0] == {"beginknop 4", "seinlampje 4", "sein 4", "sectie A4T", "trein 4401"}
    assert picks[0][1] == b.view.viewport().mapToGlobal(b.view.point_of("beginknop 4"))
    assert picks[1][0] == {"vergrendelingslampje 5A", "wissel 5A", "sectie 5AT"}
    assert picks[2][0] == {"trein 4401", "sectie A4T"}
    assert b.done() == []
