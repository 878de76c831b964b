"""Nothing passes between the hoofdpost and an onderpost but the line."""

import pytest

from nxtableau.circuits.build import build_interlocking
from nxtableau.cvl.faults import DISTURBANCE
from nxtableau.plan.panels import PANEL_TYPES
from nxtableau.training.box import Box
from tests.random_plans import random_layout
from tests.remote_work import remote_waalwijk, veenlijn
from tests.support import ROOT, do, plan_from, set_route

EQUIPMENT = sorted((ROOT / "tests/scenarios/equipment/plans").glob("*.yaml"))
PLANS = {
    "waalwijk": remote_waalwijk,
    "veenlijn": veenlijn,
    **{p.stem: lambda p=p: plan_from("onderpost: yes\n" + p.read_text("utf-8")) for p in EQUIPMENT},
    **{f"random {n}": lambda n=n: plan_from("onderpost: yes\n" + random_layout(n)) for n in range(2)},
}
# The receivers at either end of the two wires.
LINE_RELAYS = (" FP", " FN", " sign R")


def crossings(plan, interlocking):
    network = interlocking.network
    line_parts = {part.input for part in interlocking.cvl.breakables}

    def side(name):
        relay = network.relays.get(name)
        if name in line_parts or (relay and relay.circuit == DISTURBANCE):
            return "line"
        if name in interlocking.at_panel or name.startswith("HP "):
            return "hoofdpost"
        return "onderpost" if plan.station_of(name).onderpost else "local station"

    owners = (*network.relays, *network.outputs)
    for here, there in (("hoofdpost", "onderpost"), ("onderpost", "hoofdpost")):
        receivers = [f"HP R{c.number}R" for c in interlocking.cvl.table.channels]
        own = [n for n in owners if side(n) == here and not n.endswith(LINE_RELAYS) and n not in receivers]
        assert own
        for owner, contact in network.contacts_feeding(*own):
            if contact.source not in network.wires and side(contact.source) == there:
                yield f"{contact.source} in {owner}"


@pytest.mark.parametrize("panel", ["begin-eindknop", "integra-split"])
@pytest.mark.parametrize("name", PLANS)
def test_no_contact_crosses(name, panel):
    plan = PLANS[name]()
    assert list(crossings(plan, build_interlocking(plan, PANEL_TYPES[panel]))) == []


def test_each_relay_is_on_the_side_that_the_book_gives_it():
    at_panel = build_interlocking(remote_waalwijk(), PANEL_TYPES["begin-eindknop"]).at_panel
    assert {"4 GLPR", "8 AXR", "5 RR", "5 WZKR", "4 RCSR", "4 GKR", "5 NKR", "5A LKR", "3TKR"} <= at_panel
    assert not {"5 WZR", "4 RGZR", "8 LGZR", "4 GZXR", "4 AGZR", "4 BGZR", "4 HR", "5A LR", "3TPR"} & at_panel


def test_with_the_line_broken_neither_side_notices_the_other():
    box = Box(remote_waalwijk())
    do(box, "fault", "CVL-lijn Wwk", "broken")
    do(box, "occupy", "A12T")
    set_route(box, "4", "12", "BS")
    box.advance(60_000)
    seen = [box.state(name) for name in ("wissel 5A", "sein 4", "bezetspoorlampje A12T", "seinlampje 4")]
    assert seen == ["normal", "red", "dark", "red"]


@pytest.mark.parametrize("panel", PANEL_TYPES)
def test_a_new_box_is_at_rest(panel):
    assert Box(veenlijn(), panel).clock.next_time is None
