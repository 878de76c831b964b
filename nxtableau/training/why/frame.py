"""On a mechanical frame the answer is in the locking."""

from nxtableau.frame.parts import NORMAL, Why
from nxtableau.training.box import Box
from nxtableau.training.examiner.text import Text
from nxtableau.training.frame.reasons import REASONS
from nxtableau.training.why.answer import Answer, Cause, Kind

_LOCKED = Text("{control} zit vast", "{control} is locked")
_FREE = Text("{control} is vrij", "{control} is free")
_FOLLOWS = Text("{name} hangt aan {control}, dat om ligt", "{name} hangs on {control}, which is over")
_KINDS = {Why.VEHICLE: Kind.OCCUPIED, Why.BLADES_OPEN: Kind.UNDETECTED}


def on_frame(box: Box, name: str) -> Answer | None:
    """For a control, or for the signal or wissel that it works. None for anything else."""
    kind, _, element = name.partition(" ")
    if kind == "wissel" and element in box.plan.wissel_ends:
        element = box.plan.wissel_ends[element].wissel
    control = f"{kind}handel {element}" if kind in ("sein", "wissel") else name
    if box.frame is None or control not in box.desk.controls:
        return None
    if kind == "sein" and box.desk.positions[control] != NORMAL:
        return Answer(name, _FOLLOWS.fill(name=name, control=control))
    locks = box.frame.holding(box.frame.other_way(control, box.engine), box.engine)
    causes = tuple(
        Cause(_KINDS.get(lock.why, Kind.ROUTE), REASONS[lock.why].fill(by=lock.by), shown=(lock.by,))
        for lock in locks
    )
    return Answer(name, (_LOCKED if locks else _FREE).fill(control=control), causes)
