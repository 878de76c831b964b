"""The coded line between a hoofdpost and its onderposten (CVL book, systeem 1968)."""
