"""Each panel type as data: its controls, its lamps, and where they sit."""

from nxtableau.plan.panels import PanelType

LESSENAAR, SIGNALERINGSTOESTEL = "lessenaar", "signaleringstoestel"


def parts(panel: PanelType) -> tuple[str, ...]:
    """The separate plates of a panel type, from top to bottom."""
    return (SIGNALERINGSTOESTEL, LESSENAAR) if panel.signaleringstoestel else (LESSENAAR,)
