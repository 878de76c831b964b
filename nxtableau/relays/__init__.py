"""Contacts, relays, the clock and its queue. Knows nothing about railways."""
