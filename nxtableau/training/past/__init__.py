"""A shift's past: checkpoints, rewinding, and what is saved."""
