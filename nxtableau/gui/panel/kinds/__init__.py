"""How each kind of piece looks and what it means. Importing a module adds its kinds."""

from nxtableau.gui.panel.kinds import (  # noqa: F401
    cvl,
    knoppen,
    lampjes,
    opschriften,
    overwegen,
    rijrichting,
    schakelaars,
    seinen,
    spoordelen,
    sporen,
    storingsmelders,
    vrijgave,
    wissels,
)
