"""The monitor of the CVL line."""
