"""Tells which circuits close or open when a contact moves, touching only that contact's readers."""

from nxtableau.relays.contacts import Condition, Contact, Parallel, Series
from nxtableau.relays.network import NetworkError


class Gates:
    """Each series or parallel group is a gate that counts how many more of its parts must close."""

    def __init__(self, sources: dict[str, bool]) -> None:
        self.up = sources
        self._readers: dict[str, tuple[list[int], list[int]]] = {name: ([], []) for name in sources}
        self._damaged: dict[str, tuple[list[int], list[int]]] = {}  # the readers that broken contacts leave
        self._short: list[int] = []
        self._feeds: list[list[int]] = []
        self._is_end: list[bool] = []
        self._wires: dict[str, int] = {}
        self._places: dict[tuple[str, str], list[tuple[bool, int]]] = {}
        self.broken: set[tuple[str, str]] = set()

    def add_wire(self, name: str, condition: Condition) -> None:
        self._wires[name] = self._add(name, condition)

    def add_end(self, owner: str, condition: Condition) -> int:
        """Adds a circuit whose changes are reported, and returns its gate."""
        gate = self._add(owner, condition)
        self._is_end[gate] = True
        return gate

    def _add(self, owner: str, condition: Condition) -> int:
        group = Series((condition,)) if isinstance(condition, Contact) else condition
        gate = len(self._short)
        self._short.append(1 if isinstance(group, Parallel) else len(group.parts))
        self._feeds.append([])
        self._is_end.append(False)
        for part in group.parts:
            self._short[gate] -= self._connect(owner, part, gate)
        return gate

    def _connect(self, owner: str, part: Condition, gate: int) -> bool:
        if not isinstance(part, Contact):
            inner = self._add(owner, part)
        elif part.source in self.up:
            self._readers[part.source][part.is_front].append(gate)
            self._places.setdefault((owner, part.source), []).append((part.is_front, gate))
            return self.up[part.source] == part.is_front
        elif part.source in self._wires and part.is_front:
            inner = self._wires[part.source]
        else:
            raise NetworkError(f"'{owner}' has a contact of '{part.source}', which is no relay or input")
        self._feeds[inner].append(gate)
        return self.is_closed(inner)

    def is_closed(self, gate: int) -> bool:
        return self._short[gate] <= 0

    def conducts(self, condition: Condition) -> bool:
        """Tries a circuit that has no gate of its own."""
        if not isinstance(condition, Contact):
            return (all if isinstance(condition, Series) else any)(map(self.conducts, condition.parts))
        if condition.source in self._wires:
            return self.is_closed(self._wires[condition.source])
        return self.up[condition.source] == condition.is_front

    def move(self, source: str, up: bool) -> list[int]:
        """Moves a relay or input, and returns the end gates that may have changed."""
        self.up[source] = up
        readers = self._damaged.get(source) or self._readers[source]
        return self._spread(readers[up], readers[not up])

    def set_broken(self, owner: str, source: str, broken: bool) -> list[int]:
        """Breaks or mends the contact that `source` has in the circuit of `owner`."""
        place = (owner, source)
        if broken == (place in self.broken):
            return []
        self.broken ^= {place}
        backs, fronts = self._readers[source]
        left = self._damaged.setdefault(source, (backs.copy(), fronts.copy()))
        for is_front, gate in self._places[place]:
            readers = left[is_front]
            (readers.remove if broken else readers.append)(gate)
        closed = [gate for is_front, gate in self._places[place] if is_front == self.up[source]]
        return self._spread([], closed) if broken else self._spread(closed, [])

    def _spread(self, making: list[int], breaking: list[int]) -> list[int]:
        # All makes before all breaks: each pass is monotone, so a gate flips at most once in it.
        short, feeds, is_end = self._short, self._feeds, self._is_end
        touched = []
        work = making.copy()
        for gate in work:
            short[gate] = left = short[gate] - 1
            if not left:
                if is_end[gate]:
                    touched.append(gate)
                else:
                    work += feeds[gate]
        work = breaking.copy()
        for gate in work:
            short[gate] = left = short[gate] + 1
            if left == 1:
                if is_end[gate]:
                    touched.append(gate)
                else:
                    work += feeds[gate]
        return touched
