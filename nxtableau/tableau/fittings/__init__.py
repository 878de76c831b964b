"""A file for each kind of equipment: which pieces it has on each panel type, and where they go."""
