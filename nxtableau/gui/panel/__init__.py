"""Paints a tableau, and turns gestures on it into actions."""
