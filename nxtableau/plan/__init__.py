"""The track plan as frozen data, and the paths through it."""
