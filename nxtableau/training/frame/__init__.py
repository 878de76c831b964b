"""What a running box needs for a mechanical frame."""
