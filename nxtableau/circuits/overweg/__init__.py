"""The circuits of level crossings. Numbers refer to the overweg book."""
