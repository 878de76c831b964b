"""What the trainee can see and has been told."""

from collections.abc import Callable

from nxtableau.field.events import Event
from nxtableau.training.box import Box


class Sight:
    def __init__(self, box: Box, tell: Callable[[Event], None]) -> None:
        self.box = box
        box.log.listeners.append(tell)
