"""Turns a track plan into a relay network: a file for each circuit."""
