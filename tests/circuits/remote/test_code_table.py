"""The code table that follows from a plan, and the command that prints it."""

import json
from itertools import combinations

from nxtableau.cli.main import main
from nxtableau.training.box import Box
from tests.random_work import routes_of
from tests.remote_work import remote_waalwijk, veenlijn
from tests.support import set_route, waalwijk


def signals_in(command):
    return [e.name.rpartition(" ")[0] for e in command.elements.values() if e.kind == "signal"]


def test_signals_of_one_group_are_never_off_together():
    """Tried on the relays of the locally worked station, for every pair of routes."""
    routes = [route for route in routes_of(waalwijk()) if route.preferred]
    shared = [
        pair
        for command in Box(remote_waalwijk()).interlocking.cvl.table.commands
        for pair in combinations(signals_in(command), 2)
    ]
    assert shared
    for one, other in combinations(routes, 2):
        if (one.begin.name, other.begin.name) in shared:
            box = Box(waalwijk())
            for route in (one, other):
                set_route(box, route.begin.name, route.exit.name, "BS")
                box.advance(10_000)
            assert (box.state(f"sein {one.begin.name}"), box.state(f"sein {other.begin.name}")) == (
                "yellow flashing",
                "red",
            )


def test_one_seinteken_has_every_wissel_of_a_route():
    for plan in (remote_waalwijk(), veenlijn()):
        commands = {s: c for c in Box(plan).interlocking.cvl.table.commands for s in signals_in(c)}
        for route in (r for r in routes_of(plan) if plan.station_of(r.begin.name).onderpost):
            sent = {element.name for element in commands[route.begin.name].elements.values()}
            assert {f"{plan.wissel_ends[end].wissel} WZR" for end in route.wissels} <= sent


def test_codes_as_json(capsys):
    assert main(["codes", "veenlijn", "--json"]) == 0
    posts = json.loads(capsys.readouterr().out)
    assert [(post["name"], post["code"]) for post in posts] == [("Ezd", "++"), ("Kvd", "+-"), ("Ozd", "-+")]
    assert [group["code"] for group in posts[2]["commando"]] == ["---", "+--", "-+-", "++-", "--+"]
    assert [group["gekoppeld"] for group in posts[2]["commando"]] == [True, False, False, False, False]
    assert posts[0]["signalering"][2]["code"] == "SMMS"
    assert all(0 < len(group["elements"]) <= 14 for post in posts for group in post["signalering"])


def test_codes_as_text(capsys):
    assert main(["codes", "veenlijn"]) == 0
    assert "Onderpost 2: Kvd, code +-" in capsys.readouterr().out
    assert main(["codes", "waalwijk"]) == 0
    assert "has no CVL" in capsys.readouterr().out
    assert main(["codes", "waalwijk", "--json"]) == 0
    assert json.loads(capsys.readouterr().out) == []
