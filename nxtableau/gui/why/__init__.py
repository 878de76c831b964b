"""Asking "Why?" of anything on the panel."""
