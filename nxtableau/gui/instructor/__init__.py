"""The instructor's desk: a window of its own, with the truth and the means to change it."""
