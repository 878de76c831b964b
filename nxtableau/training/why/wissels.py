"""Why a wissel does not go where it is sent, or is not free."""

from nxtableau.circuits.controls import DOWN, UP
from nxtableau.plan.parts import Lie
from nxtableau.training.examiner.text import Text
from nxtableau.training.why import words
from nxtableau.training.why.aim import Aim, command_relay
from nxtableau.training.why.answer import Answer
from nxtableau.training.why.causes import UNEXPLAINED, Teller
from nxtableau.training.why.study import Study
from nxtableau.training.why.trail import Walk

_KEY = {UP: Lie.REVERSE, DOWN: Lie.NORMAL}
_DISOBEYS = Text("wissel {n} volgt zijn sleutel niet", "wissel {n} does not follow its key")
_UNDETECTED = Text("wissel {n} is niet in de controle", "wissel {n} is out of detection")
_LOCKED = Text("wissel {n} is {lie} vergrendeld", "wissel {n} is locked {lie}")
_HELD = Text("wissel {n} wordt {lie} gehouden", "wissel {n} is held {lie}")
_FREE = Text("wissel {n} ligt {lie} en is vrij", "wissel {n} lies {lie} and is free")


def ask(study: Study, teller: Teller, n: str) -> Answer:
    ends = study.plan.wissels[n].ends
    steered = study.steered(n)
    by_key = _KEY.get(study.box.desk.positions[f"wisselsleutel {n}"])
    aim, lie = Aim(wissel=n), by_key or steered
    locks = [name for end in ends if not study.up(name := f"{end.name} LR")]
    held = [name for end in ends if study.up(name := command_relay(end, steered))]
    if not study.up(f"{n} {lie.letter}KR"):
        fact, relays = _UNDETECTED, [f"{n} {lie.letter}KR"]
        aim.lay(n, lie)
        if by_key:
            aim.command(study.plan, ends, lie)
            fact = _DISOBEYS if study.up(f"{n} {lie.other.letter}KR") else fact
    elif locks or held:
        fact, relays = _LOCKED if locks else _HELD, locks or held
    else:
        return Answer(f"wissel {n}", _FREE.fill(n=n, lie=words.LIES[lie]))
    walk = Walk(study, aim)
    causes = teller.causes(aim, [trail for relay in relays for trail in walk.from_relay(relay)])
    return Answer(f"wissel {n}", fact.fill(n=n, lie=words.LIES[lie]), causes or (UNEXPLAINED,))
