"""The Siemens & Halske frame in the window."""
