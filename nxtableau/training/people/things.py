"""What a scenario can expect of the telephone, the people and their work."""

from collections.abc import Iterator
from functools import partial
from typing import TYPE_CHECKING

from nxtableau.training.people import fields as f
from nxtableau.training.people.csp import MONTEUR, TRAVELLING
from nxtableau.training.people.everyone import TELEPHONE
from nxtableau.training.people.forms import (
    ALW,
    BRUGWACHTER,
    CSP,
    FUNCTIONARIS,
    MACHINIST,
    POLITIE,
    POST,
    RANGEERDER,
    role_of,
)
from nxtableau.training.people.functionaris import HOME, WALKING
from nxtableau.training.people.groundwork import WAITING
from nxtableau.training.people.instructor import VISIBILITY
from nxtableau.training.people.machinist import number_of
from nxtableau.training.people.person import IDLE, WORKING, Worker
from nxtableau.training.people.reports import REPORTS
from nxtableau.training.people.revision import STAGES
from nxtableau.training.things import Thing

if TYPE_CHECKING:
    from nxtableau.training.box import Box


def people_things(box: "Box") -> Iterator[tuple[str, Thing]]:
    yield TELEPHONE, Thing(("idle", "ringing", "silent", "busy", "free"), partial(_telephone, box))
    for party in box.people.residents:
        yield party, _party_thing(box, party)
    yield MONTEUR, Thing((IDLE, TRAVELLING, WORKING), partial(_technician, box))
    yield "zicht", Thing(tuple(VISIBILITY), partial(_visibility, box))
    for name in f.named_tracks(box.plan):
        yield f"spoor {name}", Thing(("in service", "out of service"), partial(_track, box, name))
    for name in box.plan.blades:
        for kind, field, no, yes in (
            ("klem", "clamped", "off", "on"),
            ("handkruk", "crank_inserted", "out", "in"),
            ("wisselsteller", "disconnected", "connected", "disconnected"),
        ):
            yield f"{kind} {name}", Thing((no, yes), partial(_machine, box, name, field, (no, yes)))
    for name in box.plan.wissels:
        yield (
            f"schakelkastje {name}",
            Thing(("none", *f.SCHAKELAAR.offered(box)), partial(_kastje, box, name)),
        )
        states = ("none", *STAGES, "contract signed", "5028 signed")
        yield f"revisie {name}", Thing(states, partial(_revision, box, name))


def caller_thing(box: "Box", typed: str) -> tuple[str, Thing] | None:
    """Made when asked for, because the trains that a driver, post or rangeerder can be about come and go."""
    if role_of(typed) not in (MACHINIST, POST, RANGEERDER):
        return None
    party = box.people.party(typed)
    return party, _party_thing(box, party)


def _party_thing(box: "Box", party: str) -> Thing:
    plan, role = box.plan, role_of(party)
    places = (HOME, *(f"wissel {name}" for name in plan.blades), *(f"sectie {s}" for s in plan.sections))
    roads = [f"overweg {name}" for name in plan.overwegen]
    places += tuple(roads)
    own = {
        MACHINIST: (
            *("awaiting permission", *(f"may pass {name}" for name in plan.main_signals)),
            *("whistling", *(f"warned of {road}" for road in roads)),
        ),
        POLITIE: (IDLE, TRAVELLING, *(f"at {road}" for road in roads)),
        FUNCTIONARIS: (IDLE, WALKING, WORKING, "absent", *(f"at {place}" for place in places)),
        ALW: (IDLE, WORKING),
        RANGEERDER: (IDLE, WAITING, WORKING),
        BRUGWACHTER: (IDLE, WORKING),
        POST: ("holding", "sending"),
    }.get(role, ())
    said = [f"said {form.name}" for form in REPORTS[role]]
    said += [
        f"said {field.name} {value}"
        for form in REPORTS[role]
        for field in form.fields
        for value in (box.traffic.numbers if field in (f.TREIN, f.MET) else field.offered(box))
    ]
    return Thing(("calling", "talking", "quiet", *own, *sorted(set(said))), partial(_party, box, party))


def _party(box: "Box", party: str) -> list[str]:
    telephone = box.people.telephone
    talking = party == telephone.party or party in telephone.queued
    states = ["calling"] * (party in telephone.ringing) + ["talking"] * talking or ["quiet"]
    states += _doing(box, party)
    for message in telephone.last_said(party):
        states += [
            f"said {message.form}",
            *(f"said {name} {value}" for name, value in message.fields.items()),
        ]
    return states


def _doing(box: "Box", party: str) -> list[str]:
    people = box.people
    if party == FUNCTIONARIS:
        man = people.functionaris
        return [man.state, *[f"at {man.place}"] * (man.state != WALKING)] if man.present else ["absent"]
    if party != CSP and isinstance(worker := people.residents.get(party), Worker):
        return [worker.state]
    if party == POLITIE:
        guards = [f"at overweg {name}" for name in people.politie.guarding]
        return [TRAVELLING] * bool(people.politie.under_way) + guards or [IDLE]
    if party in people.posts:
        return ["holding" if people.posts[party].holding else "sending"]
    if driver := box.traffic.drivers.get(number_of(party)):
        passes = [f"may pass {name}" for name in sorted(driver.orders.pass_signals)]
        passes += [f"warned of overweg {name}" for name in sorted(driver.orders.overwegen)]
        whistles = ["whistling"] * bool(driver.whistling and driver.train.speed)
        return ["awaiting permission"] * driver.needs_permission + passes + whistles
    return []


def _telephone(box: "Box") -> list[str]:
    telephone = box.people.telephone
    states = ["ringing" if telephone.ringing else "silent", "busy" if telephone.party else "free"]
    return states if telephone.ringing or telephone.party else ["idle", *states]


def _technician(box: "Box") -> list[str]:
    return [box.people.csp.state]


def _visibility(box: "Box") -> list[str]:
    return [box.people.instructor.visibility]


def _track(box: "Box", name: str) -> list[str]:
    return ["out of service" if name in box.people.instructor.closed_tracks else "in service"]


def _machine(box: "Box", name: str, field: str, words: tuple[str, str]) -> list[str]:
    return [words[getattr(box.outside.machines[name], field)]]


def _kastje(box: "Box", name: str) -> list[str]:
    revision = box.people.alw.revisions.get(name)
    return [revision.switch if revision and revision.switch else "none"]


def _revision(box: "Box", name: str) -> list[str]:
    revision = box.people.alw.revisions.get(name)
    if revision is None:
        return ["none"]
    signed = ["contract signed"] * revision.contract_signed + ["5028 signed"] * revision.kastje_in_service
    return [revision.stage, *signed]
