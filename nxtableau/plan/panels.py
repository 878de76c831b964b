"""The panel types, by what their wiring and looks differ in."""

from msgspec import Struct


class PanelType(Struct, frozen=True):
    name: str
    keuzeknoppen: bool
    mosaic: bool = False
    signaleringstoestel: bool = False
    desk_lamps: bool = True
    frame: bool = False  # handels and linialen in place of buttons and relays


# The NX panels, each of which can work any plan.
PANEL_TYPES = {
    panel.name: panel
    for panel in (
        PanelType("begin-eindknop", keuzeknoppen=False),
        PanelType("v-nx", keuzeknoppen=True),
        PanelType("integra", keuzeknoppen=True, mosaic=True),
        PanelType(
            "integra-blind", keuzeknoppen=True, mosaic=True, signaleringstoestel=True, desk_lamps=False
        ),
        PanelType("integra-split", keuzeknoppen=True, mosaic=True, signaleringstoestel=True),
    )
}
FRAME = PanelType("siemens-halske", keuzeknoppen=False, frame=True)
EVERY_PANEL = PANEL_TYPES | {FRAME.name: FRAME}
