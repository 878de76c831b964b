"""What a signal can show."""

from enum import StrEnum

FLASHING_GREEN_SPEED = 40  # km/h; also the speed at which a yellow signal is passed


class Aspect(StrEnum):
    DARK = "dark"
    RED = "red"
    ON_SIGHT = "yellow flashing"
    YELLOW = "yellow"
    GREEN_FLASHING = "green flashing"
    GREEN = "green"
    WHITE = "white"  # for shunting only

    @property
    def is_stop(self) -> bool:
        return self in (Aspect.DARK, Aspect.RED, Aspect.WHITE)

    @property
    def is_green(self) -> bool:
        return self in (Aspect.GREEN, Aspect.GREEN_FLASHING)
