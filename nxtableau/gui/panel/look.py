"""The colours of each panel type, and how its lamps are shown at this moment."""

from msgspec import Struct

from nxtableau.tableau import SIGNALERINGSTOESTEL
from nxtableau.tableau.pieces import Tableau

SURROUND = "#16181b"


class Finish(Struct, frozen=True):
    plate: str
    line: str
    ink: str
    faint_ink: str
    frame: tuple[str, str]  # its lit and its shaded side
    name_plate: tuple[str, str]  # metal and lettering
    seam: str = ""  # between mosaic tiles


_FINISHES = {
    "begin-eindknop": Finish(
        "#1c1f21", "#dedacb", "#efecdf", "#8f9492", ("#8a5a30", "#4a2c15"), ("#cfae62", "#2b2110")
    ),
    "v-nx": Finish(
        "#223c36", "#dfe3da", "#f0f2ea", "#90aaa1", ("#a9b0ae", "#596160"), ("#15191a", "#f0f2ea")
    ),
    "integra": Finish(
        "#aab5a4", "#191b1b", "#121414", "#465046", ("#66706e", "#353c3b"), ("#e9e9e1", "#121414"), "#7b8777"
    ),
    "integra-blind": Finish(
        "#bdbbb0", "#191b1b", "#121414", "#524f47", ("#74736e", "#3d3c39"), ("#efeee7", "#121414"), "#8c8a80"
    ),
    "integra-split": Finish(
        "#a7b3b6", "#191b1b", "#121414", "#424d50", ("#626c72", "#32393d"), ("#e9ebe9", "#121414"), "#78858a"
    ),
}
_SIGNALERINGSTOESTEL = Finish(
    "#49524f", "#111413", "#f0f1ea", "#b0bab4", ("#626a6a", "#2c3131"), ("#e9e9e1", "#121414"), "#333a38"
)


def finish_of(tableau: Tableau) -> Finish:
    return _SIGNALERINGSTOESTEL if tableau.part == SIGNALERINGSTOESTEL else _FINISHES[tableau.panel.name]


class Look(Struct):
    """Shared by all the items of one plate."""

    finish: Finish
    still: bool = False  # a picture, in which nothing can flash
    shapes: bool = False
    flash_on: bool = True
    brightness: float = 1.0
