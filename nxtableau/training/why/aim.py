"""How the relays would stand if what was asked had been done. It picks the branch to follow."""

from collections.abc import Iterable
from enum import Enum, auto

from msgspec import Struct, field

from nxtableau.circuits.controls import PRESSED
from nxtableau.circuits.remote import names
from nxtableau.plan.graph import Plan
from nxtableau.plan.parts import Lie, WisselEnd
from nxtableau.plan.routes import Route


class Way(Enum):
    """How a signal is worked, by the name of the keuzeknop for it."""

    NORM = auto()
    BS = auto()
    AUT = auto()


class Aim(Struct):
    # A branch that needs the opposite is for something else.
    fixed: dict[str, bool] = field(default_factory=dict)
    helps: set[tuple[str, bool]] = field(default_factory=set)  # the moves that are part of getting there
    signal: str = ""
    route: Route | None = None
    wissel: str = ""

    def want(self, name: str, up: bool) -> None:
        self.fixed[name] = up
        self.helps.add((name, up))

    def lay(self, wissel: str, lie: Lie) -> None:
        """Steered and detected in this lie."""
        for memory in (f"{wissel} WZKR", names.wzr(wissel)):
            self.want(memory, lie is Lie.NORMAL)
        for side in Lie:
            for code in ("WZPR", "WCR", "KR"):
                self.want(f"{wissel} {side.letter}{code}", side is lie)
            self.helps |= {(f"{wissel} {side.letter}{code}", side is lie) for code in ("WZR", "WPR")}

    def command(self, plan: Plan, ends: Iterable[WisselEnd], lie: Lie) -> None:
        for end in ends:
            self.lay(end.wissel, lie)
            self.want(command_relay(end, lie), True)
            for other in plan.wissels[end.wissel].ends:
                self.fixed[command_relay(other, lie.other)] = False
                self.fixed[f"{other.name} LKR"] = False  # locking keeps a command, but gives none


def command_relay(end: WisselEnd, lie: Lie) -> str:
    return f"{end.name} NR" if lie is Lie.NORMAL else f"{end.wissel} RR"


def axr_of(route: Route) -> str:
    exit = route.exit
    return f"{exit.tegensein.name} AXR" if exit.tegensein else f"{exit.name} EAXR"


def lie_relays(plan: Plan) -> frozenset[str]:
    """Those for which neither position is the one at rest."""
    aim = Aim()
    for wissel in plan.wissels:
        aim.lay(wissel, Lie.NORMAL)
    return frozenset(name for name, _ in aim.helps)


def route_aim(plan: Plan, route: Route, way: Way, locks: Iterable[str]) -> Aim:
    """`locks` are the ESRs and WSRs that the route drops."""
    s, end = route.begin.name, route.exit.name
    aim = Aim(signal=s, route=route)
    for name in (axr_of(route), f"{s} VTR", f"{s} AGZR", f"{s} BGZR", names.gzr(plan, route.begin)):
        aim.want(name, True)
    for code, up in (("GLPR", way is not Way.BS), ("GZXR", way is not Way.BS), ("CGLPR", way is Way.BS)):
        aim.want(f"{s} {code}", up)
    aim.want(f"{s} LUPR", way is Way.AUT)
    chosen = f"{route.begin.keuzeknoppen} {way.name} PBSR".lstrip()
    buttons = (f"beginknop {s} {PRESSED}", f"eindknop {end} {PRESSED}", f"{s} PBPR", f"{end} PBPR", chosen)
    aim.helps |= {(name, True) for name in (*buttons, f"{s} HR", f"{s} GR")}
    aim.helps |= {(lock, False) for lock in locks}
    steps = {turn.step for turn in route.turns}
    for k, crossing in plan.crossings.items():
        for path, letter in zip(crossing.paths, "NR", strict=True):
            aim.helps |= (
                {(f"{k} {letter}R", True), (f"{k} {letter}LR", False)} if steps & set(path) else set()
            )
    for turn in route.turns:
        if turn.wissel:
            aim.command(plan, [turn.wissel], turn.lie)
            aim.helps |= {(f"{turn.wissel.name} LR", False), (f"{turn.wissel.name} YR", True)}
        for eis in plan.eisen(turn):
            aim.command(plan, plan.wissels[eis.other].ends, eis.other_lie)
    return aim
