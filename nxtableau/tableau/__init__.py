"""Each panel type as data: its controls, its lamps, and where they sit."""
