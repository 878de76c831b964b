"""STOP, DOOR and the storingsmelders, worked by mouse on every panel type."""

import pytest

from nxtableau.gui.panel.scene import PanelScene
from nxtableau.plan.panels import PANEL_TYPES
from nxtableau.tableau import parts
from tests.gui.panel.test_equipment import pointed_at
from tests.support import do, set_route
from tests.tableau.plans import plan_called


@pytest.mark.parametrize("panel", PANEL_TYPES)
def test_stop_lights_and_the_melders_are_read_and_silenced(bench, panel):
    b = bench(panel, plan=plan_called("akkerveld"))
    box, buzzers = b.box, ("zoemer storingsmelder west", "zoemer storingsmelder oost")
    set_route(box, "10", "A18", button=None)
    b.click("knop STOP 13.2")
    do(box, "fault", "overweg 13.2", "yellow lights dark")
    do(box, "fault", "overweg 15.0", "supply lost")
    box.advance(320_000)
    assert {box.state(name) for name in buzzers} == {"sounding"}
    b.click("schakelaar storingsmelder west")
    b.click("knop storingsmelder oost")
    assert {box.state(name) for name in buzzers} == {"silent"}
    plates = [PanelScene(box, part) for part in parts(box.panel)]
    told = {item.piece.lamp: item.explain().state for plate in plates for item in plate.live}
    assert told["lampje STOP 13.2"].startswith("White")
    assert told["meter storingsmelder west"].startswith("Number 11: overweg 13.2 has a fault")
    assert told["meldlampje oost 3"].startswith("Number 3: overweg 15.0 has a fault")


def test_the_road_names_its_overweg(bench):
    b = bench(plan=plan_called("akkerveld"))
    b.view.point_of("knop STOP 13.2")
    assert pointed_at(b, 52, 4.5).startswith("Ahob 13.2, Stationsweg: Half barriers")
