"""The telephone: the trainee's end of it, and the instructor's."""
