"""What is outside: wissel machines, track circuits, supplies, trains and their drivers."""
