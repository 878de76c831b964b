"""The running box, with its faults, people and scenarios."""
