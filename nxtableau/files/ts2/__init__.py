"""Turns the track of a TS2 simulation into a layout file; `convert` has the steps in order."""
