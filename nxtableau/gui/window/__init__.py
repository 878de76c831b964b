"""The trainee's window: the start screen, and everything round the panel."""
