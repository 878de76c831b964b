"""The stations of a plan. Where there are several, every name carries its station's abbreviation."""

from msgspec import Struct


class Station(Struct, frozen=True):
    abbreviation: str
    title: str
    prefix: str = ""  # what the names of its things begin with; nothing for the only station of a plan
    onderpost: bool = False  # worked from the hoofdpost, over the CVL
    startknoppen: bool = False  # its keys and switches wait for the startknop: II (10) h
    line: int = 0

    @property
    def name(self) -> str:
        return self.abbreviation or self.title

    def own(self, name: str) -> str:
        """Its own one of a relay or element that every station has: `Wwk POSR`."""
        return self.prefix + name

    def part(self, name: str) -> str:
        """The same, for a name that begins with its kind: `voeding Wwk 110V`."""
        kind, _, rest = name.partition(" ")
        return f"{kind} {self.prefix}{rest}".rstrip()
