"""The buzzers, bells and relay clicks of the signal box."""
