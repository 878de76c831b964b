"""Reads a layout file into a plan; a module for each part of the file."""
