"""A wisselrevisie as data: its TSO, how far it has got, and its papers (chapter IV)."""

from collections.abc import Mapping

from msgspec import Struct, field

from nxtableau.plan.parts import Lie, Wissel
from nxtableau.training.people.fields import LIE_WORDS, ZERO, side

SIDES, LIE_NAMES, NO_KASTJE = "links-rechts", "normaal-omgelegd", "none"
ANNOUNCED, UNDER_WAY, WANTS_UNCLAMPING, UNCLAMPED = "announced", "under way", "wants unclamping", "unclamped"
WORK_DONE, TESTING, TEST_PASSED, TEST_FAILED = "work done", "testing", "test passed", "test failed"
FINISHED = "finished"
STAGES = (
    *(ANNOUNCED, UNDER_WAY, WANTS_UNCLAMPING, UNCLAMPED, WORK_DONE),
    *(TESTING, TEST_PASSED, TEST_FAILED, FINISHED),
)

Entries = list[tuple[str, str]]


class Paper(Struct, frozen=True):
    title: str
    entries: tuple[tuple[str, str], ...]


class Tso(Struct, frozen=True):
    """The tijdelijke stationsorder: IV (4)."""

    wissel: Wissel
    kastje: str
    traffic: bool
    lie: Lie
    protect: Mapping[str, Lie]
    gevaartekens: tuple[str, ...]
    work: int
    unclamp: bool
    zero: bool

    def lie_text(self, lie: Lie) -> str:
        return f"{LIE_WORDS[lie]} ({side(self.wissel, lie)}leidend)"

    def paper(self) -> Paper:
        name = self.wissel.name
        entries = [
            ("Revisie van", "wissel " + " en ".join(end.name for end in self.wissel.ends)),
            ("Verband met de seinen", "wordt verbroken"),
            ("Berijden", "ja" if self.traffic else "nee, er mag geen rijweg over worden ingesteld"),
            ("Klemmen in de stand", self.lie_text(self.lie) if self.traffic else ""),
            (
                "Schakelkastje",
                "geen" if self.kastje == NO_KASTJE else self.kastje.replace("-", " / ") + " / 0",
            ),
            ("Nulstand", "na elke beweging, in overleg" if self.zero else ""),
            (
                "Afleidend leggen",
                ", ".join(f"wissel {n} {LIE_WORDS[lie]}" for n, lie in self.protect.items()),
            ),
            ("Gevaartekens op", ", ".join(self.gevaartekens)),
        ]
        return Paper(f"TSO wissel {name}", tuple(entry for entry in entries if entry[1]))


class Revision(Struct):
    """`switch` is the position of the schakelkastje's switch, or empty while none is connected."""

    tso: Tso
    stage: str = ANNOUNCED
    switch: str = ""
    contract: Entries = field(default_factory=list)
    model_5028: Entries = field(default_factory=list)
    contract_signed: bool = False
    kastje_in_service: bool = False  # on paper
    unclamping_to_come: bool = False
    put_back: Lie | None = None  # the lie of blades that the alw has opened for his work
    ticket: int = 0

    @property
    def name(self) -> str:
        return self.tso.wissel.name

    @property
    def finished(self) -> bool:
        return self.stage == FINISHED

    def positions(self) -> dict[str, Lie | None]:
        """What each position of the switch imitates: IV (6)."""
        words = {lie: side(self.tso.wissel, lie) for lie in Lie} if self.tso.kastje == SIDES else LIE_WORDS
        return {**{word: lie for lie, word in words.items()}, ZERO: None}

    def papers(self) -> list[Paper]:
        papers = [
            self.tso.paper(),
            Paper(f"Werkcontract (model 4325) wissel {self.name}", tuple(self.contract)),
            Paper(f"Model 5028 wissel {self.name}", tuple(self.model_5028)),
        ]
        return [paper for paper in papers if paper.entries]
