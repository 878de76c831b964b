"""The outcome of a shift as plain data. Times are milliseconds since its start."""

from enum import StrEnum

from msgspec import Struct

from nxtableau.training.examiner.text import Text

FULL_MARKS = 100


class Mode(StrEnum):
    WATCH = "watch"
    PRACTICE = "practice"
    EXAM = "exam"
    FREE = "free"


class Severity(StrEnum):
    MINOR = "minor"
    FAULT = "fault"
    DANGEROUS = "dangerous"
    ACCIDENT = "accident"


class GoalState(StrEnum):
    OPEN = "open"
    MET = "met"
    MISSED = "missed"
    DORMANT = "dormant"  # its `only if` has not come true


POINTS = {Severity.MINOR: 5, Severity.FAULT: 15, Severity.DANGEROUS: 35, Severity.ACCIDENT: FULL_MARKS}
SEVERITY_NAMES = {
    Severity.MINOR: Text("opmerking", "remark"),
    Severity.FAULT: Text("fout", "fault"),
    Severity.DANGEROUS: Text("gevaarlijk", "dangerous"),
    Severity.ACCIDENT: Text("ongeval", "accident"),
}
MODE_NAMES = {
    Mode.WATCH: Text("voorbeeld", "demonstration"),
    Mode.PRACTICE: Text("oefening", "practice"),
    Mode.EXAM: Text("examen", "exam"),
    Mode.FREE: Text("vrije dienst", "free shift"),
}


class Finding(Struct, frozen=True):
    time: int
    rule: str
    article: str  # as "II (24)"; empty for plain good practice
    severity: Severity
    title: Text
    done: Text
    should: Text
    things: tuple[str, ...]  # by their proper names, such as "wisselsleutel 5"
    points: int  # what it costs


class GoalResult(Struct, frozen=True):
    text: Text
    state: GoalState
    time: int | None  # when it was met or missed
    weight: int
    hidden: bool = False  # not to be shown before the debrief


class Moment(Struct, frozen=True):
    time: int
    kind: str  # action, telephone, train, fault, goal or finding
    text: Text


class FaultSpan(Struct, frozen=True):
    thing: str
    kind: str
    start: int
    end: int | None  # None if it was still there
    metres: float | None  # on the chart, for a thing that has a place


class TrainPath(Struct, frozen=True):
    number: str
    points: tuple[tuple[int, float], ...]  # the time, and its head in metres from the left of the plan


class Landmark(Struct, frozen=True):
    name: str
    metres: float


class Debrief(Struct, frozen=True):
    trainee: str
    exercise: str  # its title
    name: str  # of its file, without folder or suffix
    layout: str
    panel: str
    mode: Mode
    seed: int
    taken: str  # local date and time, as 2026-03-01T14:05:00
    start: int  # the time of day at which the shift began
    duration: int
    score: int
    pass_mark: int
    passed: bool
    hints: int
    findings: tuple[Finding, ...]
    goals: tuple[GoalResult, ...]
    timeline: tuple[Moment, ...]
    faults: tuple[FaultSpan, ...]
    trains: tuple[TrainPath, ...]
    landmarks: tuple[Landmark, ...]
