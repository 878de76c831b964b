"""Why a lamp is lit or dark, or a buzzer sounds."""

from nxtableau.circuits.wiring import DARK, SILENT, SOUNDING
from nxtableau.plan.parts import Lie
from nxtableau.training.examiner.text import Text
from nxtableau.training.why import words
from nxtableau.training.why.aim import Aim
from nxtableau.training.why.answer import Answer, Cause, Kind
from nxtableau.training.why.causes import UNEXPLAINED, Teller
from nxtableau.training.why.cut import Cut
from nxtableau.training.why.study import Study
from nxtableau.training.why.trail import Walk

_STATES = {
    DARK: Text("{name} is gedoofd", "{name} is dark"),
    SILENT: Text("{name} zwijgt", "{name} is silent"),
    SOUNDING: Text("{name} klinkt", "{name} is sounding"),
}
_LIT = Text("{name} toont {light}", "{name} shows {light}")
_STANDS = Text("{name} staat op '{state}'", "{name} is at '{state}'")
_AT_REST = Text("{fact}, zoals in de rusttoestand", "{fact}, as it is at rest")
_NOTHING = Text("{fact}: er is niets te melden", "{fact}: it has nothing to report")


def ask(study: Study, teller: Teller, name: str) -> Answer:
    state, output = study.engine.outputs[name], study.network.outputs[name]
    lit = _LIT if name in study.box.interlocking.bulbs else _STANDS
    fact = _STATES.get(state, lit).fill(name=name, light=words.light(state), state=state)
    if state == output.rest:
        causes = failing(study, teller, name) or ((UNEXPLAINED,) if name.startswith("sein ") else ())
        return Answer(name, fact if causes else _NOTHING.fill(fact=fact), causes)
    aim = _as_steered(study)
    causes = teller.causes(aim, Walk(study, aim).from_circuit(name, output.states[state], close=False))
    at_rest = not causes or all(link.up == study.at_rest[link.name] for link in causes[0].chain[:1])
    if at_rest and (not causes or causes[0].kind not in (Kind.UNEXPLAINED, Kind.UNDETECTED, Kind.RUNNING)):
        return Answer(name, _AT_REST.fill(fact=fact))
    return Answer(name, fact, causes)


def failing(study: Study, teller: Teller, name: str) -> tuple[Cause, ...]:
    """Why a dark lamp is not lit although its relays call for it; nothing if they do not."""
    for circuit in study.network.outputs[name].states.values():
        links = Cut(study, Aim(), (), close=True, aimed=False).through(name, circuit) or []
        if links and all(e.broken or e.name in study.bulbs or e.name in study.supplies for e in links):
            return teller.causes(Aim(), Walk(study, Aim()).from_circuit(name, circuit, close=True))
    return ()


def _as_steered(study: Study) -> Aim:
    """Each wissel should get to where it was last sent."""
    aim = Aim()
    for wissel in study.plan.wissels:
        aim.lay(wissel, Lie.NORMAL if study.up(f"{wissel} WZKR") else Lie.REVERSE)
    return aim
