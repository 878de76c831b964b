"""The parts of the line that can break. Each fault moves an input; the symptoms are left to the relays."""

from attrs import frozen

from nxtableau.relays.engine import Engine


@frozen
class Breakable:
    """One kind of fault of one part, such as `lijn Wwk`: `broken`.

    A disturbance strikes once. Its relay `spent` is up when it has struck and, for a hanging
    codegever, has been cured from the panel. Mend it then, and it can be put on again.
    """

    thing: str
    kind: str
    input: str
    closed_when_broken: bool = False
    spent: str | None = None
    wrong_side: bool = False

    def apply(self, engine: Engine, broken: bool) -> None:
        engine.set_input(self.input, broken == self.closed_when_broken)
