"""Saving, resuming and rewinding a shift."""
