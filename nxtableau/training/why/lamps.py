"""Why a lamp is lit or dark, or a buzzer sounds."""

from nxtableau.circuits.signalering import DESK
from nxtableau.circuits.wiring import DARK, SILENT, SOUNDING
from nxtableau.training.examiner.text import Text
from nxtableau.training.why import words
from nxtableau.training.why.aim import Aim
from nxtableau.training.why.answer import Answer, Cause, Kind, Link
from nxtableau.training.why.causes import UNEXPLAINED, Teller
from nxtableau.training.why.cut import Cut
from nxtableau.training.why.study import Study
from nxtableau.training.why.trail import End, Trail, Walk

_STATES = {
    DARK: Text("{name} is gedoofd", "{name} is dark"),
    SILENT: Text("{name} zwijgt", "{name} is silent"),
    SOUNDING: Text("{name} klinkt", "{name} is sounding"),
}
_LIT = Text("{name} toont {light}", "{name} shows {light}")
_STANDS = Text("{name} staat op '{state}'", "{name} is at '{state}'")
_AT_REST = Text("dat is de rusttoestand", "that is its state at rest")
_NOTHING = Text("er is niets te melden", "there is nothing for it to report")
_CLEAR = Text("sectie {n} meldt vrij", "sectie {n} is reported clear")


def ask(study: Study, teller: Teller, name: str) -> Answer:
    state, output = study.engine.outputs[name], study.network.outputs[name]
    lit = _LIT if name in study.box.interlocking.bulbs or words.is_light(state) else _STANDS
    fact = _STATES.get(state, lit).fill(name=name, light=words.light(state), state=state)
    if state == output.rest:
        return Answer(name, fact, failing(study, teller, name) or _not_called_for(study, teller, name))
    if state == study.outputs_at_rest[name]:
        return Answer(name, fact, (Cause(Kind.NONE, _AT_REST),))
    aim = study.as_steered()
    trails = Walk(study, aim).from_circuit(name, output.states[state], close=False)
    return Answer(name, fact, teller.causes(aim, trails) or (UNEXPLAINED,))


def _not_called_for(study: Study, teller: Teller, name: str) -> tuple[Cause, ...]:
    """Nothing is amiss, unless one relay keeps it dark that should have moved."""
    if name.startswith("sein "):
        return (UNEXPLAINED,)
    nearest: list[Link] = []
    for circuit in study.network.outputs[name].states.values():
        links = Cut(study, Aim(), (), close=True, aimed=False).through(name, circuit) or []
        links = [link for link in links if link.is_relay]
        nearest = nearest or links
        trails = Walk(study, Aim()).from_relay(links[0].name) if len(links) == 1 else []
        if len(trails) == 1 and _is_behind(study, trails[0]):
            return teller.causes(Aim(), trails)
    kind, _, section = name.removeprefix(DESK).partition(" ")
    clause = _CLEAR.fill(n=section) if kind == "bezetspoorlampje" else _NOTHING
    return (Cause(Kind.NONE, clause, tuple(nearest[:1])),)


def _is_behind(study: Study, trail: Trail) -> bool:
    late = trail.told is not None and trail.told.kind is Kind.INDICATION and len(trail.chain) == 1
    return (late and trail.chain[0].name in study.box.interlocking.at_panel) or trail.end is End.STUCK


def failing(study: Study, teller: Teller, name: str) -> tuple[Cause, ...]:
    """Why a dark lamp is not lit although its relays call for it; nothing if they do not."""
    for circuit in study.network.outputs[name].states.values():
        links = Cut(study, Aim(), (), close=True, aimed=False).through(name, circuit) or []
        if links and all(e.broken or e.name in study.bulbs or e.name in study.supplies for e in links):
            return teller.causes(Aim(), Walk(study, Aim()).from_circuit(name, circuit, close=True))
    return ()
