"""Counts what a shift holds on to."""

import gc
from types import FunctionType, ModuleType


def objects_apart_from_the_log(shift):
    """The references that can be reached from it. Its log is all that the debrief and rewinding need."""
    box, examiner = shift.box, shift.examiner
    log = (box.log.events, box.actions, box.monitor.violations, box.people.telephone.logbook, shift.deeds)
    log += (examiner.findings, examiner._chart, examiner._judges[0].sight.attempts.by_signal)
    seen, waiting, count = {id(part) for part in log}, [shift], 0
    while waiting:
        part = waiting.pop()
        if id(part) not in seen and not isinstance(part, type | ModuleType | FunctionType):
            seen.add(id(part))
            inside = gc.get_referents(part)
            count += len(inside)
            waiting += inside
    return count
