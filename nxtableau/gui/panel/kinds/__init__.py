"""How each kind of piece looks and what it means. Importing a module adds its kinds."""

from nxtableau.gui.panel.kinds import knoppen, lampjes, opschriften, schakelaars, seinen, sporen, wissels

__all__ = ["knoppen", "lampjes", "opschriften", "schakelaars", "seinen", "sporen", "wissels"]
