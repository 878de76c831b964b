"""The kinds of relay, with their times in milliseconds."""

from msgspec import Struct
from msgspec.structs import replace

from nxtableau.plan import terminals
from nxtableau.relays.network import Timing

_SLOWED = 150


class RelayType(Struct, frozen=True):
    timing: Timing
    feed: str | None
    vital: bool = False
    outside: bool = True  # stays at its station when that is worked remotely

    def slowed(self, *, pick: bool = False, drop: bool = False) -> "RelayType":
        timing = Timing(_SLOWED if pick else self.timing.pick, _SLOWED if drop else self.timing.drop)
        return replace(self, timing=timing)


J = RelayType(Timing(pick=35, drop=19), terminals.CONTROL_FEED, outside=False)
J_OUTSIDE = replace(J, outside=True)
B = RelayType(Timing(pick=100, drop=60), terminals.VITAL_FEED, vital=True)
TRACK = replace(B, timing=Timing(pick=300, drop=60))
# Watches a supply, so it hangs on no other.
GUARD = replace(B, feed=None)


def motor_time_relay(time: int) -> RelayType:
    return replace(B, timing=Timing(pick=time, drop=0))
