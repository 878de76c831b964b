"""Handels, krukjes and the linialen between them: wisselvastlegging (NX book 1.1.1)."""

from nxtableau.circuits.relay_types import TRACK
from nxtableau.circuits.wiring import tpr
from nxtableau.frame.bench import ELECTRIC, Bench, any_set
from nxtableau.frame.parts import (
    NORMAL,
    REVERSE,
    SEINHANDEL,
    SEINKRUKJE,
    WISSELHANDEL,
    WISSELSTRAATKRUKJE,
    Why,
    Wisselstraat,
    pull,
    signal_wire,
    wheels,
)
from nxtableau.frame.survey import in_conflict
from nxtableau.plan import terminals
from nxtableau.plan.aspects import Aspect
from nxtableau.plan.graph import Plan
from nxtableau.plan.parts import Lie, Wissel
from nxtableau.relays.contacts import OPEN, Condition, Contact, back, front


def fit(b: Bench, plan: Plan, straten: list[Wisselstraat]) -> None:
    for section in plan.sections:
        b.network.add_input(wheels(section))
        rails = b.network.add_input(terminals.rails(section), closed=True)
        b.relay(tpr(section), rails, TRACK.timing, ELECTRIC, up=True)
    for end in plan.blades:
        for lie in Lie:
            b.network.add_input(terminals.detection(end, lie), closed=lie is Lie.NORMAL)
    for straat in straten:
        b.control(WISSELSTRAATKRUKJE, straat.name)
    for wissel in plan.wissels.values():
        _wisselhandel(b, plan, wissel, straten)
    for straat in straten:
        _krukje(b, plan, straat, straten)
    for signal in dict.fromkeys(straat.signal for straat in straten):
        _seinhandel(b, plan, signal, [straat for straat in straten if straat.signal == signal])
    _arms(b, plan)


def _wisselhandel(b: Bench, plan: Plan, wissel: Wissel, straten: list[Wisselstraat]) -> None:
    over = b.control(WISSELHANDEL, wissel.name)
    pulled, handel = b.network.add_input(pull(wissel.name)), over.source
    for end in wissel.ends:
        wires = {NORMAL: pulled & back(handel), REVERSE: pulled & over}
        b.network.add_output(terminals.motor(end.name), wires, "off")
        for lie in Lie:
            b.network.add_input(terminals.motor_cutout(end.name, lie), closed=lie is Lie.NORMAL)
    for position in (NORMAL, REVERSE):
        for straat in straten:
            if wissel.name in straat.lies:
                b.needs(handel, position, straat.krukje, NORMAL, Why.LINIAAL)
        for end in wissel.ends:
            if wissel.name in plan.frame.druklat:
                b.lock(handel, position, front(wheels(end.section)), f"druklat {end.name}", Why.VEHICLE)
            if wissel.name in plan.frame.insulated:
                b.lock(handel, position, back(tpr(end.section)), f"wisselisolatie {end.name}", Why.VEHICLE)


def _krukje(b: Bench, plan: Plan, straat: Wisselstraat, straten: list[Wisselstraat]) -> None:
    for other in straten:
        if other is not straat and in_conflict(plan, straat, other):
            b.needs(straat.krukje, REVERSE, other.krukje, NORMAL, Why.CONFLICT)
    for wissel, lie in straat.lies.items():
        b.needs(straat.krukje, REVERSE, f"{WISSELHANDEL} {wissel}", lie.value, Why.WISSEL_WRONG)
    # A handel whose blades have not followed does not latch, and its sluitpen stays in the way.
    for wissel, lie in straat.lies.items():
        for end in plan.wissels[wissel].ends:
            thrown = Contact(f"{WISSELHANDEL} {wissel}", lie is Lie.REVERSE)
            astray = thrown & back(terminals.detection(end.name, lie))
            b.lock(straat.krukje, REVERSE, astray, f"wissel {end.name}", Why.BLADES_OPEN)


def _seinhandel(b: Bench, plan: Plan, signal: str, own: list[Wisselstraat]) -> None:
    handel = frees = b.control(SEINHANDEL, signal).source
    if plan.frame.holding.has_seinkrukjes:
        frees = b.control(SEINKRUKJE, signal).source
    for control in dict.fromkeys((handel, frees)):
        b.lock(control, REVERSE, b.network.opposite(any_set(own)), own[0].krukje, Why.NO_WISSELSTRAAT)
    if frees != handel:
        b.needs(handel, REVERSE, frees, REVERSE, Why.TURN_FIRST)
        b.needs(frees, NORMAL, handel, NORMAL, Why.BACK_FIRST)
    for straat in own:
        b.needs(straat.krukje, NORMAL, frees, NORMAL, Why.BACK_FIRST)


def _arms(b: Bench, plan: Plan) -> None:
    """An arm follows its wire and nothing else: no train puts it back. A voorsein hangs on the same wire."""
    raised: dict[str, Condition] = {}
    for name in plan.main_signals:
        handel, wire = f"{SEINHANDEL} {name}", b.network.add_input(signal_wire(name), closed=True)
        raised[name] = front(handel) & wire if handel in b.controls else OPEN
    for name, signal in plan.signals.items():
        main = plan.announced_by(signal) if signal.warning else signal
        arm = raised[main.name] if main else OPEN
        rest = Aspect.YELLOW if signal.warning else Aspect.RED
        b.network.add_output(terminals.signal(name), {Aspect.GREEN.value: arm}, rest.value)
