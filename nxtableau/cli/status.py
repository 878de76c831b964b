"""The exit statuses."""

FINE, FAILED, WRONG_INPUT = 0, 1, 2
