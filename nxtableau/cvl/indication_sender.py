"""Signalering in an onderpost: from a change to the modulator relay MS (CVL book 3.1)."""

from collections import defaultdict
from collections.abc import Mapping, Sequence

from nxtableau.cvl.counter import COUNTERS, Steps, sender_steps, wire_counter
from nxtableau.cvl.rack import FAST, QUICK, J, Rack
from nxtableau.cvl.table import LAST_FREE, SPACE, Channel, IndicationGroup
from nxtableau.relays.contacts import Condition, back, front, parallel, series
from nxtableau.relays.network import Timing

_CHR = Timing(pick=20, drop=10)
_REPEATER = Timing(pick=30, drop=30)  # outlasts the drop of the CHR
_CY = Timing(pick=20, drop=40)


def wire_indication_sender(
    unit: Rack, channels: Sequence[Channel], marks: Mapping[str, Condition], at_rest: Condition
) -> None:
    """`at_rest` is closed while the synchronisation frequency comes in Down: the hoofdpost is free."""
    r, cy, lcs = map(unit.up, ("R", "CY", "LCS"))
    steps = sender_steps(unit, "K")
    steps[0] = unit.wire("0K", cy & unit.down("CT") & unit.all_down(COUNTERS))
    groups = [_name(channel, group) for channel in channels for group in channel.groups]
    unit.relay("R", FAST, at_rest & (parallel(unit.down(f"{group} CHR") for group in groups) | cy | lcs))
    unit.relay("LCS", QUICK, unit.any_up(f"{group} LCR" for group in groups))
    unit.stick("CY", _CY, lcs & r, unit.down("R"))
    # If the hoofdpost comes to rest in mid-cycle, the R clears the count and the group starts again.
    counting = cy & lcs & unit.down("R")
    wire_counter(unit, counting, counting, cy & (unit.down("R") | unit.down("LCS")), sender=True)
    for channel in channels:
        _wire_channel(unit, channel, marks, steps)


def _name(channel: Channel, group: IndicationGroup) -> str:
    return f"{channel.number_in_post}-{group.number}"


def _wire_channel(unit: Rack, channel: Channel, marks: Mapping[str, Condition], steps: Steps) -> None:
    spaces: defaultdict[int, list[Condition]] = defaultdict(list)
    turn = unit.up("R") & unit.all_down(("CP", "CY", "LCS"))
    # A dead element drops the LS before the LSP, which is how Controle signalering is answered.
    not_asked = front(f"{channel.post.name} LS") | back(f"{channel.post.name} LSP")
    names = [_name(channel, group) for group in channel.groups]
    for name, group in zip(names, channel.groups, strict=True):
        unchanged = series(
            _wire_repeater(unit, f"{name} {n}KPR", marks[k]) for n, k in group.elements.items()
        )
        unit.stick(f"{name} CHR", _CHR, unit.up(f"{name} LCR") & steps[0], not_asked & unchanged, up=True)
        lcr = unit.stick(f"{name} LCR", J, turn & unit.down(f"{name} CHR"), unit.down("C10"))
        turn &= unit.up(f"{name} CHR")
        spaces[0].append(lcr)
        for number in range(1, LAST_FREE + 1):
            if number in group.elements:
                spaces[number].append(lcr & unit.down(f"{name} {number}KPR"))
            elif number > len(group.code) or group.code[number - 1] == SPACE:
                spaces[number].append(lcr)
    ring = parallel(steps[number] & parallel(ways) for number, ways in spaces.items())
    unit.relay(f"MS{channel.number_in_post}R", FAST, ring)


def _wire_repeater(unit: Rack, name: str, mark: Condition) -> Condition:
    """Opens for a moment when the indication changes, as the book's changeover contact does in passing."""
    unit.add(unit.name(name), _REPEATER, unit.supply & mark, mark)
    return mark & unit.up(name) | unit.network.opposite(mark) & unit.down(name)
