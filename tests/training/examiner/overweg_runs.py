"""For each rule about an overweg a wrong run and a right one, on Akkerveld."""


def until(states):
    return f"within: 20 min, expect: {{{states}}}"


def call(party, form, fields):
    return f"call: {{{party}: {form}}}, {fields} | wait: 20 s"


def route(begin, end, button=""):
    between = f"press: knop {button} | " * bool(button)
    return f"press: beginknop {begin} | {between}press: eindknop {end} | wait: 3 s"


def keys(*wissels):
    return " | ".join(f"set: {{wisselsleutel {wissel}: down}}" for wissel in wissels)


def lastgeving(overweg, party="machinist 1"):
    return call(party, "lastgeving Aki/Ahob", f"overweg: {overweg}")


def police(overweg, form="overweg bewaken"):
    return call("politie", form, f"overweg: {overweg}")


def csp(overweg):
    return call("csp", "storing overweg", f"overweg: {overweg}")


STOP, DOOR = (route(10, "A18", f"{button} 13.2") for button in ("STOP", "DOOR"))
THROUGH = f"add train: 1, from: A2, to: A18 | {route(2, 10)}"
CALLS = f"add train: 1, from: A2, platform: 2, stop: 3 min, to: A18 | {route(2, 10)}"
IN, AT_10, OUT = (until(f"trein 1: {state}") for state in ("at platform 2", "at sein 10", "in A18T"))
STS = call("machinist 1", "lastgeving STS", "sein: 10")
DEAD = (
    f"fault: {{sein 10: cannot clear}} | set: {{beginknop 10: down}} | press: knop DOOR 13.2 | "
    f"press: eindknop A18 | wait: 8 s | set: {{beginknop 10: middle}} | "
    f"{call('csp', 'storing sein', 'sein: 10')} | {THROUGH} | {AT_10} | {keys(5, 7, 9)}"
)
REPORTED = f"fault: {{overweg 15.0: supply lost}} | {until('meldlampje oost 3: white')} | wait: 10 s"
HANDLED = f"{REPORTED} | {csp('15.0')} | {police('15.0')}"
BEYOND = until("trein 1: in 403T")
WRONG_LINE = (
    f"add train: 1, from: A16, to: A2 | {route(16, 6)} | {until('trein 1: at sein 6')} | "
    f"{call('post Westbroek', 'verkeerd spoor', 'trein: 1, spoor: A2')} | "
    f"{call('machinist 1', 'lastgeving VS', 'spoor: A2')}"
)
WESTWARDS = f"set: {{beginknop 6: down}} | press: eindknop A2 | {until('trein 1: in 103T')}"

OVERWEG_RUNS = {
    "DOOR for a stopping train": (
        f"{CALLS} | {IN} | wait: 2 min | {DOOR} | {OUT}",
        f"{DOOR} | pull: beginknop 10 | wait: 5 s | {STOP} | {CALLS} | {OUT}",
    ),
    "STOP for a through train": (f"{THROUGH} | {STOP} | {OUT}", f"{THROUGH} | {AT_10} | {DOOR} | {OUT}"),
    "road closed too early": (f"{CALLS} | {DOOR} | {OUT}", f"{CALLS} | {STOP} | {OUT}"),
    "STS without lastgeving Aki/Ahob": (
        f"{DEAD} | {lastgeving('15.0')} | {STS} | {OUT}",
        f"{DEAD} | {STS} | {lastgeving('13.2')} | {BEYOND}",
    ),
    "train over a reported overweg": (
        f"{HANDLED} | {THROUGH} | {DOOR} | {BEYOND}",
        f"{HANDLED} | {lastgeving('15.0', 'post Westbroek')} | {DOOR} | {THROUGH} | {BEYOND}",
    ),
    "overweg not guarded": (
        f"{REPORTED} | {csp('15.0')} | wait: 5 min",
        f"{HANDLED} | {until('meldlampje oost normaal: green')} | {police('15.0', 'bewaking opheffen')}",
    ),
    "train over an open overweg": (
        f"{WRONG_LINE} | {WESTWARDS}",
        f"{WRONG_LINE} | {lastgeving('11.0, ook: 11.4')} | {WESTWARDS}",
    ),
}
