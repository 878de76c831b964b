"""The people on the telephone, and what they do outside."""
