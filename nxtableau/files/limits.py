"""How large a file may be. The limits lie far above real use, and keep a refusal quick and small."""

from nxtableau import units

MEGABYTE = 1_000_000

# Layouts and scenarios. What an alias stands for counts each time that it is used.
MOST_BYTES = 4 * MEGABYTE
MOST_VALUES = 200_000
MOST_DEPTH = 30
MOST_CHARACTERS = 20_000  # in one text
MOST_NAME_CHARACTERS = 100
FARTHEST = 100_000  # squares from the origin

# JSON: imports, results and saved shifts. A key counts as a value.
MOST_JSON_BYTES = 20 * MEGABYTE  # also once unpacked
MOST_JSON_VALUES = 1_500_000
MOST_TS2_ITEMS = 20_000

LONGEST = units.LONGEST  # simulated time, in ms
MOST_MISTAKES = 200  # reading stops there
