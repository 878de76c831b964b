"""What the end of a trail means: the second half of a cause."""

from nxtableau.circuits.controls import DOWN, SPRUNG, UP
from nxtableau.plan import terminals
from nxtableau.plan.parts import Lie
from nxtableau.training.examiner.text import Text
from nxtableau.training.why import asked, overwegen, words
from nxtableau.training.why.aim import Aim
from nxtableau.training.why.answer import Cause, Chain, Kind, Link
from nxtableau.training.why.study import Study
from nxtableau.training.why.symptoms import undetected
from nxtableau.training.why.trail import End, Trail
from nxtableau.units import SECOND

_ROUTE = Text("de rijweg van sein {s} naar {end} is ingesteld", "the route from sein {s} to {end} is set")
_WORKED = Text("sein {s} is bediend", "sein {s} has been worked")
_TEGENSEIN = Text("tegensein {s} is bediend", "tegensein {s} has been worked")
_AGAINST = Text(
    "van sein {s} is een rijweg tegen dit sein in ingesteld", "a route from sein {s} is set against it"
)
_TWEEDE_TEGENSEIN = Text(
    "van het tweede tegensein, sein {s}, is een rijweg naar hetzelfde spoor ingesteld",
    "a route onto the same track is set from the tweede tegensein, sein {s}",
)
_NEXT = Text("het volgende sein, {s}, staat op stop", "the next signal, {s}, is at stop")
_NOT_GREEN = Text(
    "het volgende sein, {s}, toont geen vast groen", "the next signal, {s}, is not steady green"
)
_TIME_LOCK = Text(
    "sein {s} is uit de stand stop geweest, en zijn rijweg komt pas na de wachttijd vrij ({left})",
    "sein {s} has been off, and its route comes free only after the waiting time ({left})",
)
_VRIJMAKEN = Text("'wissels vrijmaken' loopt ({left})", "'wissels vrijmaken' is running ({left})")
_TURNING = Text("de rijrichting wordt gekeerd ({left})", "the direction is being turned ({left})")
_TIMER = Text("de tijd van relais {name} loopt ({left})", "the time of relay {name} is running ({left})")
_MOVING = Text("de relais zijn nog in beweging", "the relays are still moving")
_RUNNING = Text("wissel {n} loopt nog om ({left})", "wissel {n} is still running ({left})")
_STANDS = Text("{control} staat {position}", "{control} is {position}")
_TOO_EARLY = Text(
    "{control} is omgelegd toen het wissel nog vastlag; zet hem eerst terug in de middenstand",
    "{control} was thrown while the wissel was not free; put it back in the middle first",
)
_PRESS = Text("{control} moet nog worden gedrukt", "{control} has yet to be pressed")
_NEIGHBOUR = Text("de buurpost heeft de baan genomen", "the neighbouring post has taken the line")
_SWITCHED_OFF = Text("de buurpost heeft de rijrichting uitgeschakeld", "the neighbour has switched it off")
_CABINET = Text("de schakelaar in de kast staat nog om", "the switch in the cabinet is still thrown")
_EARTH = Text("een kabel heeft een aardfout", "a cable has an earth fault")
_SUPPLY = Text("de stroomvoorziening is gestoord", "the power supply is disturbed")
_BULB = Text("de lamp van {lamp} is doorgebrand", "the bulb of {lamp} has burnt out")
_STUCK = Text("relais {name} blijft {state} door een defect", "relay {name} is stuck {state}")
_BROKEN = Text(
    "het contact van {name} in de stroomloop van {circuit} is onderbroken",
    "the contact of {name} in the circuit of {circuit} is broken",
)
_RELAY = Text("{name} is {state}")


def root(study: Study, aim: Aim, trail: Trail) -> Cause:
    """Of kind RELAY where there is no more to say than how the last link stands."""
    chain, last = trail.chain, trail.chain[-1]
    if trail.told:
        return trail.told
    if trail.end is End.STUCK:
        return Cause(Kind.FAULT, _STUCK.fill(name=last.name, state=last.state))
    if trail.end is End.BROKEN:
        circuit = chain[-2].name if len(chain) > 1 else last.circuit
        return Cause(Kind.FAULT, _BROKEN.fill(name=last.name, circuit=circuit))
    if trail.end is End.SIGNAL:
        return _signal(study, aim, chain)
    if trail.end is End.MOVING:
        return _timer(study, last)
    if last.name in study.controls:
        return _control(study, aim, chain)
    if last.name in study.blades:
        return _blades(study, last)
    known = _input(study, last) or overwegen.of_input(study, last)
    return known or Cause(Kind.RELAY, _RELAY.fill(name=last.name, state=last.state))


def _signal(study: Study, aim: Aim, chain: Chain) -> Cause:
    last, s = chain[-1], chain[-1].element
    shown = (study.begin_button(s), f"sein {s}")
    if not last.up:
        return Cause(Kind.NEXT_SIGNAL, (_NEXT if last.code == "HR" else _NOT_GREEN).fill(s=s), (), shown)
    if aim.route:
        if any(study.map.opposing_signal(turn.step) is study.plan.signals[s] for turn in aim.route.turns):
            return Cause(Kind.TEGENSEIN, _TEGENSEIN.fill(s=s), (), shown)
        first = next((link for link in chain if link.up), last)
        against = first.element if first.code in ("AXR", "AXPR") else ""
        if against == aim.signal:
            return Cause(Kind.TEGENSEIN, _AGAINST.fill(s=s), (), shown)
        if against == aim.route.exit.target.name:
            return Cause(Kind.TWEEDE_TEGENSEIN, _TWEEDE_TEGENSEIN.fill(s=s), (), shown)
    route = asked.standing(study, s)
    return Cause(Kind.ROUTE, _ROUTE.fill(s=s, end=route.exit.name) if route else _WORKED.fill(s=s), (), shown)


def _timer(study: Study, link: Link) -> Cause:
    ms = study.time_left(link.name) or 0
    left, timing = words.time_left(ms), study.network.relays[link.name].timing
    if (timing.drop if link.up else timing.pick) < SECOND:
        return Cause(Kind.MOVING, _MOVING)
    if link.code == "TER":
        shown = (study.begin_button(link.element), f"sein {link.element}")
        return Cause(Kind.TIME, _TIME_LOCK.fill(s=link.element, left=left), (), shown, ms)
    text = _VRIJMAKEN if link.code == "VTER" else _TURNING if link.code in ("IFR", "OFR") else _TIMER
    return Cause(Kind.TIME, text.fill(name=link.name, left=left), time_left=ms)


def _control(study: Study, aim: Aim, chain: Chain) -> Cause:
    link = chain[-1]
    control, closes_it = study.controls[link.name]
    shown = (control.name,)
    position = study.box.desk.positions[control.name]
    to_be_turned = control.name == study.begin_button(aim.signal) and position == control.rest
    if (closes_it in SPRUNG or to_be_turned) and not link.up:
        return Cause(Kind.PRESS, _PRESS.fill(control=control.name), (), shown)
    held = chain[-2].code if len(chain) > 1 and chain[-2].up else ""
    if control.kind == "wisselsleutel" and (position, held) in ((UP, "NR"), (DOWN, "RR")):
        wissel = study.plan.wissel_ends[chain[-2].element].wissel if held == "NR" else chain[-2].element
        if wissel == control.element:
            return Cause(Kind.KEY_TOO_EARLY, _TOO_EARLY.fill(control=control.name), (), shown)
    kind = Kind.KEY if control.kind == "wisselsleutel" else Kind.SWITCH
    return Cause(kind, _STANDS.fill(control=control.name, position=words.position(position)), (), shown)


def _blades(study: Study, link: Link) -> Cause:
    end, lie = study.blades[link.name]
    machines, run_time = study.box.outside.machines, study.plan.rules.wissel_time
    if machines[end.name].running is not lie:
        kind, clause, shown = undetected(end.name, end.wissel, lie)
        return Cause(kind, clause, (), shown)
    strokes = [machines[each.name].stroke for each in study.plan.wissels[end.wissel].ends]
    ms = round(run_time * sum(stroke if lie is Lie.NORMAL else 1 - stroke for stroke in strokes))
    clause = _RUNNING.fill(n=end.name, left=words.time_left(ms))
    return Cause(Kind.RUNNING, clause, (), (f"wissel {end.name}",), ms)


def _input(study: Study, link: Link) -> Cause | None:
    name, plan = link.name, study.plan
    station = plan.station_of(name)
    if name in study.supplies:
        return Cause(Kind.SUPPLY, _SUPPLY, (), (station.part("lampje stroomvoorziening"),))
    if name in study.bulbs:
        return Cause(Kind.FAULT, _BULB.fill(lamp=study.bulbs[name]), (), (study.bulbs[name],))
    if name == station.part(terminals.INSULATION):
        return Cause(Kind.SUPPLY, _EARTH, (), (station.part("lampje aarde"),))
    for cable, elements, kind, text in (
        (terminals.neighbour_sends, plan.ends, Kind.DIRECTION, _NEIGHBOUR),
        (terminals.neighbour_switches_off, plan.ends, Kind.DIRECTION, _SWITCHED_OFF),
        (terminals.cabinet_switch, plan.shunting_areas, Kind.SHUNTING, _CABINET),
    ):
        if link.up and name in map(cable, elements):
            return Cause(kind, text)
    return None
