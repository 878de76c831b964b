"""A signaller's trainer: Dutch NX signal boxes on a simulated relay network."""

__version__ = "0.1.0"
