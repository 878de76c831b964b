"""How large a file may be. The limits lie far above real use, and keep a refusal quick and small."""

from nxtableau import units

MEGABYTE = 1_000_000

# Layouts and scenarios. What an alias stands for counts each time that it is used.
MOST_BYTES = 4 * MEGABYTE
MOST_VALUES = 150_000
MOST_DEPTH = 30
MOST_CHARACTERS = 20_000  # in one text
MOST_NAME_CHARACTERS = 100  # also in a label
FARTHEST = 100_000  # squares from the origin
MOST_LISTED = {  # under a key of this name
    "tracks": 10_000,
    "via": 1_000,
    "wissels": 2_000,
    "signals": 4_000,
    "ends": 2_000,
    "crossings": 1_000,
    "grendels": 1_000,
    "shunting areas": 200,
    "overwegen": 200,
    "storingsmelders": 200,
    "stop buttons": 200,
    "required wissels": 2_000,
    "stations": 100,
    "trains": 2_000,
    "steps": 20_000,
    "events": 1_000,
    "goals": 200,
}

# Signals, wissels and crossings, summed over all straight lines of a drawing.
MOST_POINTS_PASSED = 2_000_000  # in a line's columns
MOST_POINTS_MET = 60_000  # in its rows too

# JSON: imports, results and saved shifts. A key counts as a value.
MOST_JSON_BYTES = 20 * MEGABYTE  # also once unpacked
MOST_JSON_VALUES = 1_500_000
MOST_TS2_ITEMS = 20_000
MOST_TS2_POINTS = 1_000
MOST_TS2_SIGNALS = 2_000  # with the buffers and ends
MOST_TS2_PILED = 50  # points and signals in one place
MOST_TS2_BENDS = 20_000  # once the drawing is mended

LONGEST = units.LONGEST  # simulated time, in ms
MOST_TRAINS_AN_HOUR = 1_000  # in a timetable that repeats
MOST_TRAINS = 10_000  # while a scenario's steps are played
MOST_FAULT_CHANGES = 200_000  # likewise

MOST_MISTAKES = 100  # reading stops there
