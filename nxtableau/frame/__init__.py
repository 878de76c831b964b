"""A Siemens & Halske frame: its locking and its wisselstraatvasthouding, derived from a plan."""
