"""The relay room: circuits, racks and the bandschrijver."""
