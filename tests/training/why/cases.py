"""Ways to keep a signal red, each with what the first sentence must say. Steps are `verb/thing/value`."""

from functools import cache
from typing import NamedTuple

from nxtableau.files import library
from nxtableau.files.layout.reader import load_layout
from nxtableau.training.box import Box
from tests.remote_work import remote_waalwijk
from tests.support import cancel, do, set_route


@cache
def plan_of(name):
    if name.startswith("remote"):
        return remote_waalwijk(name.endswith("startknoppen"))
    return load_layout(library.layouts()[name])


def play(layout, steps, panel=None):
    box = Box(plan_of(layout), panel)
    for step in filter(None, steps.split("; ")):
        verb, *rest = step.split("/")
        if verb == "wait":
            box.advance(round(float(rest[0]) * 1000))
        else:
            {"route": set_route, "cancel": cancel}.get(verb, lambda b, *a, v=verb: do(b, v, *a))(box, *rest)
    return box


class Case(NamedTuple):
    steps: str
    kind: str
    english: str
    dutch: str
    signal: str = "4"
    layout: str = "waalwijk"


# On Waalwijk, 4 to 14 runs over 1B and 5A normal, and 4 to 12 over 5A and 5B reverse.
AT_ONE_STATION = {
    "nothing asked": Case("", "not asked", "no route has been asked", "geen rijweg"),
    "cancelled": Case("route/4/14; cancel/4", "not asked", "cancelled", "herroepen"),
    "conflict": Case(
        "route/2/14; wait/7; route/4/14",
        "route",
        "wissel 1 is locked reverse: the route from sein 2 to 14 is set",
        "de rijweg van sein 2 naar 14",
    ),
    "key": Case(
        "set/wisselsleutel 5/down; route/4/12",
        "key",
        "wissel 5 is held normal: wisselsleutel 5 is down",
        "wisselsleutel 5 staat omlaag",
    ),
    "eerste tegensein": Case("route/8/A2; wait/7; route/4/14", "tegensein", "tegensein 8", "tegensein 8"),
    "a route against it": Case("route/8/A4/BS; route/4/14", "tegensein", "tegensein 8", "tegensein 8"),
    "tweede tegensein": Case(
        "route/16/8; route/4/14", "tweede tegensein", "tweede tegensein, sein 16", "tweede tegensein, sein 16"
    ),
    "occupied": Case(
        "occupy/A14T; route/4/14", "occupied", "sectie A14T is reported occupied", "A14T meldt bezet"
    ),
    "a vehicle locks a wissel": Case(
        "occupy/5BT; route/4/12",
        "occupied",
        "wissel 5 is locked normal: sectie 5BT is reported occupied",
        "5BT",
    ),
    "time lock": Case(
        "occupy/A2T; route/2/12; wait/1; cancel/2; wait/20; route/4/12",
        "time",
        "sein 2 has been off",
        "sein 2 is uit de stand stop geweest",
    ),
    "running": Case("route/4/12", "wissel running", "wissel 5A is still running (6 s", "5A loopt nog om"),
    "not detected": Case(
        "fault/wissel 5B/obstructed; route/4/12; wait/10",
        "not detected",
        "wissel 5B is not detected reverse",
        "wissel 5B heeft geen controle in de omgelegde stand",
    ),
    "trailed": Case(
        "fault/wissel 5A/trailed; route/4/12; wait/10", "not detected", "5A is not detected normal", "5A"
    ),
    "12 V": Case("fault/voeding 12V/failed; route/4/14", "supply", "voeding 12V", "stroomvoorziening"),
    "28 V": Case("fault/voeding 28V/failed; route/4/14", "supply", "voeding 28V", "stroomvoorziening"),
    "136 V": Case("fault/voeding 136V/failed; route/4/12; wait/9", "supply", "voeding 136V", "gestoord"),
    "after a break in the supply": Case(
        "fault/voeding 110V/failed; repair/voeding 110V; wait/2; route/4/14",
        "wissels vrijmaken",
        "knop wissels vrijmaken has yet to be pressed",
        "na een stroomonderbreking",
    ),
    "codegever": Case("fault/codegever/failed; route/4/14/BS", "codegever", "codegever", "codegever"),
    "stuck relay": Case(
        "fault/relais 4 BGZR/stuck down; route/4/14",
        "fault",
        "relay 4 BGZR is stuck down",
        "4 BGZR blijft af",
    ),
    "relay that cannot hold": Case("fault/relais 8 AXR/stuck down; route/4/14", "fault", "8 AXR", "8 AXR"),
    "broken contact": Case(
        "fault/contact 5 RWCR in 4 BGZR/open; route/4/12; wait/8",
        "fault",
        "the contact of 5 RWCR in the circuit of 4 BGZR is broken",
        "contact van 5 RWCR",
    ),
    "wrong line": Case("route/14/A18", "layout", "only for driving on sight", "op zicht", "14"),
    "automatic over a crossover": Case("route/4/12/AUT", "layout", "cannot be automatic", "niet automatisch"),
    "no such route": Case("route/4/A16", "no such route", "no route from sein 4 to A16", "geen rijweg"),
    "pressed too soon": Case(
        "set/wisselsleutel 5/down; route/4/12; set/wisselsleutel 5/middle", "press", "12 again", "12 opnieuw"
    ),
    "a train has passed": Case(
        "route/4/14; wait/1; occupy/1BT; clear/1BT", "train passed", "a train has put it back", "afgereden"
    ),
}
ELSEWHERE = {
    "enkelspoor": Case(
        "neighbour sets/lijn A14/towards us; wait/1; route/10/A14",
        "direction",
        "the neighbouring post has taken the line",
        "rijrichting van de vrije baan bij A14",
        "10",
        "heidehoek",
    ),
    "linkerspoor": Case(
        "route/10/A16", "direction", "rijrichtingsschakelaar A16 is at 'rechts'", "A16", "10", "heidehoek"
    ),
    "block": Case("occupy/A4T", "occupied", "sectie A4T", "sectie A4T", "P101", "heidehoek"),
    "grendel": Case(
        "set/ontgrendelknop G1/down; route/2/6",
        "grendel",
        "grendel G1 is not locked: ontgrendelknop G1 is down",
        "grendel G1 is niet gegrendeld",
        "2",
        "kanaalhaven",
    ),
    "bridge": Case(
        "set/brugknop B1/down; unlock/brug B1; set/brugknop B1/middle; route/2/6",
        "grendel",
        "brug B1 is not locked",
        "brug B1",
        "2",
        "kanaalhaven",
    ),
    "vrijgave rangeren": Case(
        "set/schakelaar vrijgave rangeren R1/aan; route/6/12",
        "vrijgave rangeren",
        "area R1 is released for shunting",
        "R1 is vrijgegeven",
        "6",
        "kanaalhaven",
    ),
    "a later part of a doorgekoppelde route": Case(
        "set/wisselsleutel 1/up; route/2/12", "key", "wisselsleutel 1 is up", "omhoog", "2", "kanaalhaven"
    ),
    "barriers not down": Case(
        "occupy/S2T; route/10/A18; wait/8",
        "overweg",
        "the barriers of overweg 13.2 are not down yet",
        "de bomen van overweg 13.2",
        "10",
        "akkerveld",
    ),
    "a barrier sticks": Case(
        "fault/boom 13.2 2/stuck; occupy/S2T; route/10/A18; wait/40",
        "overweg",
        "(fault on boom 13.2 2: stuck)",
        "bomen van overweg 13.2",
        "10",
        "akkerveld",
    ),
    "neither STOP nor DOOR": Case(
        "press/beginknop 10; press/eindknop A18",
        "stop or door",
        "knop STOP 13.2 or DOOR 13.2",
        "STOP 13.2",
        "10",
        "akkerveld",
    ),
    "medewerkingskastje": Case(
        "occupy/S2T; press/beginknop 10; press/knop STOP 13.2; press/eindknop A18; wait/8",
        "stop",
        "waits for medewerkingskastje 13.2",
        "medewerkingskastje 13.2",
        "10",
        "akkerveld",
    ),
    "sleutelschakelaar": Case(
        "operate/sleutelschakelaar 11.4b/omgelegd",
        "overweg",
        "sleutelschakelaar 11.4b of overweg 11.4 is turned",
        "sleutelschakelaar 11.4b",
        "P101",
        "akkerveld",
    ),
    "command waiting": Case(
        "route/Ezd 2/Ezd 10; route/Kvd 2/Kvd 8",
        "command waiting",
        "still waiting for the line",
        "wacht nog op de lijn",
        "Kvd 2",
        "veenlijn",
    ),
    "command on the line": Case("route/4/14", "command under way", "on its way", "onderweg", layout="remote"),
    "line broken": Case(
        "fault/CVL-lijn Wwk/broken; route/4/14; wait/10",
        "command lost",
        "has not carried out the command for sein 4",
        "CVL-lijn Wwk: gebroken",
        layout="remote",
    ),
    "key at the hoofdpost": Case(
        "set/wisselsleutel 5/down; route/4/12; wait/9", "key", "wisselsleutel 5", "sleutel 5", layout="remote"
    ),
    "wissel in an onderpost": Case(
        "fault/wissel Ezd 1/obstructed; route/Ezd 2/Ezd 10; wait/15",
        "not detected",
        "wissel Ezd 1 is not detected reverse",
        "Ezd 1 heeft geen controle",
        "Ezd 2",
        "veenlijn",
    ),
    "single track between two stations": Case(
        "route/Mrb 8/Ezd 2; wait/10; route/Ezd 4/Mrb 12; wait/5",
        "tweede tegensein",
        "sein Mrb 8",
        "sein Mrb 8",
        "Ezd 4",
        "veenlijn",
    ),
}
