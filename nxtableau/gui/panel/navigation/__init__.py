"""What keeps a panel workable when only a part of it is in view."""
