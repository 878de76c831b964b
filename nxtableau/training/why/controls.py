"""Why a button or switch that sets no route has done nothing."""

from nxtableau.circuits.controls import PRESSED, Control
from nxtableau.training.examiner.text import Text
from nxtableau.training.why import words
from nxtableau.training.why.aim import Aim
from nxtableau.training.why.answer import Answer, Kind
from nxtableau.training.why.causes import Teller
from nxtableau.training.why.study import Study
from nxtableau.training.why.trail import Walk

_NO_EFFECT = Text("{name} heeft geen uitwerking", "{name} has no effect")
_WORKS = Text(
    "{name} staat {position}; niets houdt de werking tegen", "{name} is {position}; nothing holds it back"
)
_CAN_WORK = Text("niets houdt de werking van {name} tegen", "nothing keeps {name} from working")
_NOTHING_TO_DO = Text("{name} heeft nu niets te doen", "{name} has nothing to do just now")


def ask(study: Study, teller: Teller, control: Control) -> Answer:
    """Follows each relay that the control should pick, as it stands or when it is pressed."""
    name, position = control.name, study.box.desk.positions[control.name]
    sprung = len(control.latching) < 2
    inputs = control.positions.get(PRESSED if sprung else position, ())
    aim = Aim(fixed=dict.fromkeys(inputs, True), helps={(each, True) for each in inputs})
    worked = _worked_by(study, inputs) if sprung or position != control.rest else []
    of_the_line = {relay for relay in worked if study.network.relays[relay].circuit.startswith("cvl")}
    relays = [relay for relay in worked if not study.up(relay) and relay not in of_the_line]
    aim.helps |= {(relay, True) for relay in relays}
    walk = Walk(study, aim)
    trails = [trail for relay in relays for trail in walk.from_relay(relay)]
    causes = teller.causes(aim, [trail for trail in trails if trail.chain[-1].name not in inputs])
    idle = any(
        link.up == study.at_rest[link.name] for trail in trails for link in trail.chain[1:2] if link.is_relay
    )
    stranded = causes and causes[0].kind in (Kind.RELAY, Kind.PRESS) and len(relays) == len(worked)
    if idle or stranded:
        return Answer(name, _NOTHING_TO_DO.fill(name=name))
    if causes and causes[0].kind not in (Kind.RELAY, Kind.PRESS):
        return Answer(name, _NO_EFFECT.fill(name=name), causes)
    return Answer(name, (_CAN_WORK if sprung else _WORKS).fill(name=name, position=words.position(position)))


def _worked_by(study: Study, inputs: tuple[str, ...]) -> list[str]:
    """In an onderpost that is through the relay that stands in for the control."""
    found = [relay for name in inputs for relay in study.readers[name]]
    stand_ins = [f"{name.partition(' ')[2]} ZR" for name in inputs]
    stand_ins = [name for name in stand_ins if name in study.network.relays]
    return [*stand_ins, *(relay for name in stand_ins for relay in study.readers[name]), *found]
