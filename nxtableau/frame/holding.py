"""Wisselstraatvasthouding: each method of keeping the krukje over until the train is past."""

from nxtableau.circuits.controls import MIDDLE, PRESSED
from nxtableau.circuits.relay_types import B
from nxtableau.circuits.wiring import tpr
from nxtableau.frame.bench import ELECTRIC, MECHANICAL, Bench, any_set
from nxtableau.frame.parts import (
    BROKEN,
    HAAKKRUKJE,
    HULPKNOP,
    HULPLINIAAL,
    INTACT,
    NORMAL,
    REVERSE,
    SEINHANDEL,
    SEINKRUKJE,
    VENSTERKNOP,
    ZEGEL,
    Lock,
    Move,
    Vasthouding,
    Why,
    wheels,
)
from nxtableau.plan.frame import Holding
from nxtableau.relays.contacts import Condition, back, front, parallel
from nxtableau.relays.network import Timing

POST_TAKES = 15_000  # ms in which the wachter of the second post sees the tail signal and turns his inductor
_LATCH = Timing(pick=50, drop=50)


def fit(b: Bench, group: Vasthouding) -> None:
    fitter = _Fitter(b, group)
    {
        Holding.NOKKEN: fitter.nokken,
        Holding.NOK_31A: fitter.nok_31a,
        Holding.KRUKJE: fitter.krukje,
        Holding.MAGNET_ON_LINIALEN: fitter.magnet_on_linialen,
        Holding.MAGNET_ON_AXLE: fitter.magnet_on_axle,
        Holding.SECOND_POST: fitter.second_post,
    }[group.method]()


def reports_in(group: Vasthouding) -> str:
    """Up while the second post turns its inductor."""
    return f"{group.name} inductor"


class _Fitter:
    def __init__(self, b: Bench, group: Vasthouding) -> None:
        self._b = b
        self._group = group
        self._liniaal = any_set(group.straten)
        self._krukjes = [straat.krukje for straat in group.straten]
        self._seinkrukjes = [f"{SEINKRUKJE} {signal}" for signal in group.signals]
        # Whatever leads to a signal that is off.
        self._to_signal = [f"{SEINHANDEL} {signal}" for signal in group.signals]
        self._to_signal += self._seinkrukjes if group.method.has_seinkrukjes else []
        self._sound = b.network.add_input(group.keeper, closed=True)
        self._by_hand = self._sealed_release()

    def nokken(self) -> None:
        """The venster lets the haak fall, and the asveer lifts it. Nokken 101 ask for the venster first."""
        blocked = self._venster(self._rail(front(self._pal)), by_hand=False)
        spring = self._b.network.add_input(self._group.part("asveer"), closed=True)
        self._haak((blocked | back(spring.source)) & back(self._group.release))
        for control in self._krukjes:
            self._press_first(control)
        for control in self._to_signal:
            self._b.needs(control, REVERSE, self._group.release, NORMAL, Why.BACK_FIRST)

    def nok_31a(self) -> None:
        """Nok 1A holds the wisselstraatkrukje; nok 31A of the seinkrukje passes a blocked venster only."""
        self._needs_a_wisselstraat()
        self._hold(self._krukjes, self._venster(self._rail(front(self._pal))), Why.VENSTER)
        for control in self._seinkrukjes:
            self._b.needs(control, REVERSE, self._group.part(VENSTERKNOP), MIDDLE, Why.BUTTON_DOWN)

    def krukje(self) -> None:
        """The venster holds a krukje of its own, and putting that back lifts the haak."""
        turned = self._haakkrukje()
        self._b.needs(self._group.part(VENSTERKNOP), PRESSED, turned, REVERSE, Why.TURN_FIRST)
        self._hold([turned], self._venster(self._rail(front(self._pal))), Why.VENSTER)

    def second_post(self) -> None:
        """His eyes take the place of the rail, and his inductor that of its circuit."""
        b, group = self._b, self._group
        self._needs_a_wisselstraat()
        passing = parallel(front(s.krukje) & front(wheels(s.rail or "")) for s in group.straten)
        past = parallel(front(s.krukje) & back(wheels(s.rail or "")) for s in group.straten)
        seen = self._remember(f"{group.name} gezien", passing, front(self._pal), MECHANICAL)
        inductor = b.relay(reports_in(group), seen & past, Timing(POST_TAKES, _LATCH.drop), MECHANICAL)
        self._hold(self._krukjes, self._venster(inductor), Why.POST)

    def magnet_on_linialen(self) -> None:
        """The ankerstaafje falls in behind the wisselstraatliniaal, and the seinliniaal keeps it there."""
        attracted = self._magnet(self._liniaal)
        fallen = self._liniaal & parallel((back(attracted), *map(front, self._seinkrukjes)))
        self._b.network.add_output(self._group.part("anker"), {"down": fallen}, "up")
        self._hold(self._krukjes, fallen, Why.MAGNET)

    def magnet_on_axle(self) -> None:
        turned = self._haakkrukje()
        fallen = front(turned) & back(self._magnet(front(turned)))
        self._b.network.add_output(self._group.part("anker"), {"down": fallen}, "up")
        self._hold([turned], fallen, Why.MAGNET)
        for control in self._to_signal:
            self._b.needs(control, REVERSE, turned, REVERSE, Why.TURN_FIRST)

    @property
    def _pal(self) -> str:
        """Up while the venster is blocked."""
        return f"{self._group.name} pal"

    def _sealed_release(self) -> Condition:
        b, group = self._b, self._group
        seal = b.control(ZEGEL, group.name, INTACT, BROKEN)
        b.lock(seal.source, INTACT, seal, "monteur", Why.SEAL_GONE)
        slides = group.method is Holding.NOKKEN
        release = b.control(HULPLINIAAL, group.name) if slides else b.button(HULPKNOP, group.name)
        b.lock(release.source, REVERSE if slides else PRESSED, back(seal.source), seal.source, Why.SEALED)
        return release

    def _rail(self, armed: Condition) -> Condition:
        """Closed once the last axle has left the rail. A rail contact tells a train from a flicker."""
        name, rails = self._group.name, [(front(s.krukje), s.rail or "") for s in self._group.straten]
        entered = parallel(krukje & front(wheels(rail)) & back(tpr(rail)) for krukje, rail in rails)
        left = parallel(krukje & front(tpr(rail)) for krukje, rail in rails)
        ridden = self._remember(f"{name} BR", entered, armed, ELECTRIC)
        return self._b.relay(f"{name} VR", ridden & left, B.timing, ELECTRIC)

    def _remember(self, name: str, train: Condition, armed: Condition, circuit: str) -> Condition:
        """One setting of the wisselstraat serves one train."""
        relay = self._b.relay(name, armed & self._liniaal & (train | front(name)), B.timing, circuit)
        for control in self._to_signal:
            self._b.lock(control, REVERSE, relay, self._group.keeper, Why.USED)
        return relay

    def _venster(self, current: Condition, *, by_hand: bool = True) -> Condition:
        b, group = self._b, self._group
        button = b.button(VENSTERKNOP, group.name)
        freed = current & self._sound | self._by_hand if by_hand else current & self._sound
        blocked = b.relay(
            self._pal, button | front(self._pal) & b.network.opposite(freed), _LATCH, MECHANICAL
        )
        b.network.add_output(group.keeper, {"red": blocked}, "white")
        b.lock(button.source, PRESSED, blocked, group.keeper, Why.ALREADY_BLOCKED)
        for control in self._to_signal:
            self._press_first(control)
        return blocked

    def _magnet(self, switched_on: Condition) -> str:
        """Its anker stays attracted until the krukje that let it fall is back."""
        b, name = self._b, f"{self._group.name} anker"
        current = self._rail(switched_on) & self._sound
        attracted = b.relay(name, switched_on & (current | self._by_hand | front(name)), _LATCH, MECHANICAL)
        b.network.add_output(self._group.keeper, {"energised": attracted}, "dead")
        for control in self._to_signal:
            b.lock(control, REVERSE, attracted, self._group.keeper, Why.USED)
        return name

    def _haakkrukje(self) -> str:
        turned = self._b.control(HAAKKRUKJE, self._group.name)
        self._haak(turned, Move(turned.source, NORMAL))
        return turned.source

    def _haak(self, down: Condition, remedy: Move | None = None) -> None:
        haak, why = self._group.part("haak"), Why.HAAK_BY_KRUKJE if remedy else Why.HAAK
        self._b.network.add_output(haak, {"down": down}, "up")
        for control in self._krukjes:
            self._b.locks[Move(control, NORMAL)].append(Lock(down, haak, why, remedy))

    def _hold(self, krukjes: list[str], engaged: Condition, why: Why) -> None:
        for control in krukjes:
            self._b.lock(control, NORMAL, engaged, self._group.keeper, why)

    def _press_first(self, control: str) -> None:
        button = self._group.part(VENSTERKNOP)
        lock = Lock(back(self._pal), button, Why.PRESS_FIRST, Move(button, PRESSED))
        self._b.locks[Move(control, REVERSE)].append(lock)

    def _needs_a_wisselstraat(self) -> None:
        none_set = self._b.network.opposite(self._liniaal)
        self._b.lock(self._group.part(VENSTERKNOP), PRESSED, none_set, self._krukjes[0], Why.NO_WISSELSTRAAT)
