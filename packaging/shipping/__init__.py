"""What the build commands share. Only `icons` needs more than the standard library."""
