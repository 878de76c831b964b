"""For each rule of the frame a wrong run and a right one, on Eikendonk. See `runs`."""

SET = "press: vensterknop A | set: {wisselstraatkrukje A-1: reverse}"
OFF, ON = "set: {seinhandel A: reverse}", "set: {seinhandel A: normal}"
TRAIN = "add train: 1, from: W"
PAST_SIGNAL = f"{SET} | {OFF} | {TRAIN} | within: 5 min, expect: {{trein 1: in BT}}"
STUCK = f"fault: {{venster A: does not come free}} | {PAST_SIGNAL} | {ON}"
SEAL = "set: {zegel A: broken}"
REPORT = "call: {csp: storing vasthouding}, vasthouding: A | wait: 20 s"
RELEASED = f"{STUCK} | wait: 2 min | {SEAL} | set: {{hulpliniaal A: reverse}}"
WAITING = f"fault: {{sein A: cannot clear}} | {TRAIN} | within: 5 min, expect: {{trein 1: at sein A}}"
ORDER = "call: {machinist 1: lastgeving STS}, sein: A | wait: 30 s"
FREED = f"{STUCK} | {SEAL} | set: {{hulpliniaal A: reverse}} | set: {{wisselstraatkrukje A-1: normal}}"
THROW = "set: {wisselhandel 1: reverse}"

FRAME_RUNS = {
    "released before the train": (f"{STUCK} | {SEAL} | {REPORT}", f"{RELEASED} | {REPORT}"),
    "seal broken without need": (f"{SEAL} | {REPORT}", f"{SET} | {SEAL} | {REPORT}"),
    "broken seal not reported": (f"{RELEASED} | wait: 6 min", f"{RELEASED} | {REPORT} | wait: 6 min"),
    "signal left off": (f"{PAST_SIGNAL} | wait: 4 min", f"{PAST_SIGNAL} | {ON} | wait: 4 min"),
    "wissel thrown before the train": (
        f"{FREED} | {THROW}",
        f"{RELEASED} | set: {{wisselstraatkrukje A-1: normal}} | {THROW} | {REPORT}",
    ),
    "STS without a wisselstraat": (f"{WAITING} | {ORDER}", f"{WAITING} | {SET} | {ORDER}"),
}
