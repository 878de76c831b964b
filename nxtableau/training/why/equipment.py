"""Things that one relay stands for: a grendel, a bridge, an overweg, or that relay itself."""

from nxtableau.training.examiner.text import Text
from nxtableau.training.why.answer import Answer
from nxtableau.training.why.causes import Teller
from nxtableau.training.why.study import Study
from nxtableau.training.why.trail import Walk

NO_CIRCUIT = Text(
    "{name} wordt niet door een relaisschakeling van dit tableau bediend",
    "{name} is not worked by a relay circuit of this panel",
)
# With its relay down, and with it up.
_RELAY = (Text("{name} is af", "{name} is down"), Text("{name} is op", "{name} is up"))
_GRENDEL = (
    Text("{name} laat geen rijweg toe", "{name} allows no route"),
    Text("{name} is gegrendeld", "{name} is locked"),
)
_OVERWEG = (
    Text("{name} is in werking", "{name} is working"),
    Text("voor {name} is geen trein aangekondigd", "no train is announced at {name}"),
)


def ask(study: Study, teller: Teller, name: str) -> Answer:
    kind, _, element = name.partition(" ")
    if kind == "relais":
        relay, facts = element, _RELAY
    elif kind == "overweg":
        relay, facts = f"{element} {'XR' if f'{element} XR' in study.network.relays else 'XSR'}", _OVERWEG
    else:
        grendels = (g.name for g in study.plan.grendels.values() if element in (g.name, *g.wissels))
        relay, facts = f"{next(grendels, '')} GCR", _GRENDEL
    if relay not in study.network.relays:
        return Answer(name, NO_CIRCUIT.fill(name=name))
    up, aim = study.up(relay), study.as_steered()
    trails = Walk(study, aim).from_relay(relay) if up != study.at_rest[relay] else []
    return Answer(name, facts[up].fill(name=name), teller.causes(aim, trails))
