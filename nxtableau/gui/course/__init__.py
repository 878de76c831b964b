"""Taking exercises: the course, the coaches and the debrief."""
