"""What is dropped on the window, and the handouts of instructors."""
