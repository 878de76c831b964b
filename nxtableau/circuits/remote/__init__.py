"""Remote working: what the circuits of an onderpost need on either side of the CVL line."""
