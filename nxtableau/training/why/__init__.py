"""Why the box does what it does: follows its contacts back to a cause, and says that in words."""
