"""Short scenarios on one line, and for each rule a wrong run and a right one."""

from nxtableau.files.scenario import load
from nxtableau.training.shift import Shift
from tests.support import waalwijk_text
from tests.training.examiner.frame_runs import FRAME_RUNS
from tests.training.examiner.overweg_runs import OVERWEG_RUNS


def shift_of(folder, steps, more="", *, panel=None, play=True, layout=None):
    """`steps` are flow mappings with a bar between them. Wissel 11 is one to be put back to normal.

    Steps that name one of its onderposten run on the Veenlijn, and those about an overweg on Akkerveld.
    """
    plan = waalwijk_text("11A: {", "11A: {return to normal: yes, ")
    (folder / "plan.yaml").write_text(plan, encoding="utf-8")
    lines = ", ".join(f"{{{step.strip()}}}" for step in steps.split("|"))
    remote = any(f" {station}" in steps for station in ("Ezd", "Kvd"))
    own = "eikendonk" if "krukje" in steps or "zegel" in steps or "sein A:" in steps else "plan.yaml"
    own = layout or ("akkerveld" if any(word in steps for word in ("13.2", "overweg", "Westbroek")) else own)
    (folder / "run.yaml").write_text(
        f"format: 1\nlayout: {'veenlijn' if remote else own}\nsteps: [{lines}]\n{more}",
        encoding="utf-8",
    )
    return Shift(load(folder / "run.yaml", panel), play_steps=play)


def debrief_of(folder, steps, more="", panel=None, layout=None):
    shift = shift_of(folder, steps, more, panel=panel, layout=layout)
    assert shift.run() == []
    return shift.examiner.hand_in("Jan")


def until(states):
    return f"within: 20 min, expect: {{{states}}}"


def call(party, form, fields=""):
    return f"call: {{{party}: {form}}}{', ' * bool(fields)}{fields} | wait: 20 s"


def hear(party):
    return f"{until(f'{party}: calling')} | answer: {party} | wait: 20 s"


def route(begin, end):
    return f"press: beginknop {begin} | press: eindknop {end} | wait: 8 s"


def on_sight(begin, end):
    return f"set: {{beginknop {begin}: down}} | press: eindknop {end} | wait: 8 s"


def key(wissel, position):
    return f"set: {{wisselsleutel {wissel}: {position}}} | wait: 8 s"


def alw(form, fields=""):
    return call("alw", form, f"wissel: 5{', ' * bool(fields)}{fields}")


def crank(end, lie):
    return f"{call('functionaris', 'krukken', f'wissel: {end}, stand: {lie}')} | {hear('functionaris')}"


TRAIN = "add train: 1, from: A4"
AT_4, AT_12, AT_14 = (until(f"trein 1: at sein {signal}") for signal in (4, 12, 14))
STS = call("machinist 1", "lastgeving STS", "sein: 4")
KEYS = f"{key(5, 'down')} | {key(1, 'down')}"
REPORT_4 = call("csp", "storing sein", "sein: 4")
DEAD = f"fault: {{sein 4: cannot clear}} | {TRAIN} | {route(4, 14)} | pull: beginknop 4"
TRIED = f"{DEAD} | {on_sight(4, 14)} | set: {{beginknop 4: middle}} | {REPORT_4} | {AT_4}"
BY_THE_BOOK = f"{TRIED} | {KEYS} | {STS} | {AT_14} | {key(1, 'middle')} | {key(5, 'middle')}"
OPPOSING = f"add train: 2, from: A18 | {route(18, 8)} | {until('trein 2: in 9AT')}"
LONG = f"{TRAIN}, length: 400 m | {route(4, 14)} | {AT_14}"
TURNED = f"{LONG} | {call('machinist 1', 'keren')} | wait: 70 s"
CLAMPED = f"{call('functionaris', 'klemmen', 'wissel: 3')} | {hear('functionaris')}"
CLOSED = f"close track: spoor 1 | {hear('alw')} | {TRAIN}"
RUST = f"fault: {{sectie 1BT: rusty, sectie 5AT: rusty}} | {hear('alw')} | {TRAIN}, axles: 4, length: 20 m"
STUCK = (
    f"timing: {{technician: 2 h, walk: 5 s}} | fault: {{wissel 5A: motor dead}} | {TRAIN} | {route(4, 12)} | "
    f"pull: beginknop 4 | {call('csp', 'storing wissel', 'wissel: 5')}"
)
THROWN = f"{STUCK} | {key(5, 'up')} | {key(5, 'down')} | {key(5, 'middle')} | mark: wisselsleutel 5"
OVER = f"unmark: wisselsleutel 5 | {key(5, 'up')} | {key(1, 'down')} | {STS} | {AT_12}"
CRANKED = f"{THROWN} | {crank('5B', 'omgelegd')} | {crank('5A', 'omgelegd')} | {OVER}"
CRANKED_BACK = f"{CRANKED} | {key(5, 'down')} | {crank('5A', 'normaal')} | {crank('5B', 'normaal')}"
BLIND = (
    f"fault: {{wissel 5A: detection lost}} | {TRAIN} | {call('csp', 'storing wissel', 'wissel: 5')} | "
    f"{KEYS} | {AT_4}"
)
TRAILED = "fault: {wissel 3: trailed} | wait: 20 s"
INSPECTED = f"{call('functionaris', 'wissel onderzoeken', 'wissel: 3')} | {hear('functionaris')}"
REPORT_3, REPORT_TRAILED = (
    call("csp", form, "wissel: 3") for form in ("storing wissel", "wissel opengereden")
)
GHOST = f"fault: {{sectie A14T: shows occupied}} | {call('csp', 'storing sectie', 'sectie: A14T')}"
LOOKED = f"{call('functionaris', 'sectie onderzoeken', 'sectie: A14T')} | {hear('functionaris')}"
UNSEEN = (
    "occupy: sectie A14T | wait: 5 s | fault: {sectie A14T: shows clear} | "
    f"{call('csp', 'storing sectie', 'sectie: A14T')}"
)
CUT = f"fault: {{voeding 110V: failed}}, for: 5 s | {call('csp', 'storing stroomvoorziening')}"
TO_SIDING = f"{on_sight(10, 'A6')} | wait: 4 min"
ON_2 = f"add train: 1, from: A18, electric: WIRE | {route(18, 10)} | {until('trein 1: at sein 10')}"
SECURED = f"start revision: wissel 5 | {hear('alw')} | {key(5, 'down')} | mark: wisselsleutel 5"
READY = f"{SECURED} | {alw('klemmen')} | {hear('alw')}"
APART = f"{READY} | {alw('werkcontract')} | {alw('ontkoppelen')} | {hear('alw')}"
SWITCH, FORM = alw("schakelaar", "schakelaar: rechts"), alw("model 5028", "dienst: in dienst")
IN_SERVICE = f"{APART} | {FORM} | {SWITCH} | {alw('lampje gedoofd')}"
BOOKED = f"{TRAIN}, platform: 1, to: A16"
NEAR = f"{route(4, 14)} | {TRAIN} | {until('trein 1: in B4T')}"

RUNS = {
    "collision": (
        f"occupy: sectie 1BT | fault: {{sectie 1BT: shows clear}} | {route(4, 14)} | {route(14, 'A16')} | "
        f"{TRAIN} | {until('trein 1: wrecked')}",
        f"occupy: sectie 1BT | {TRAIN} | {on_sight(4, 14)} | wait: 3 min",
    ),
    "derailment": (
        f"fault: {{wissel 5A: halfway, wissel 5B: motor dead}} | fault: {{wissel 5A: motor dead}} | "
        f"fault: {{wissel 5A: halfway}} | {TRAIN} | {STS} | {until('trein 1: wrecked')}",
        CRANKED_BACK,
    ),
    "STS without keys": (f"{TRIED} | {key(1, 'down')} | {STS}", BY_THE_BOOK),
    "STS against a movement": (
        f"{TRIED} | {KEYS} | {route(18, 8)} | {STS}",
        f"{TRIED} | {route(18, 10)} | {KEYS} | {STS} | {AT_14}",
    ),
    "key back too early": (
        f"{TRIED} | {KEYS} | {STS} | {key(1, 'middle')}",
        f"{TRIED} | {KEYS} | {STS} | {until('trein 1: in A14T, sectie 5AT: clear')} | {key(5, 'middle')}",
    ),
    "STS without trying the signal": (f"{DEAD} | {KEYS} | {STS}", BY_THE_BOOK),
    "start beyond the signal": (
        f"{TURNED} | {call('machinist 1', 'verder rijden')}",
        f"{TURNED} | {KEYS} | {call('machinist 1', 'lastgeving STS', 'sein: 8')}",
    ),
    "on sight against a movement": (
        f"{OPPOSING} | {until('trein 2: in A14T')} | {on_sight(4, 14)}",
        f"{OPPOSING} | {until('trein 2: at sein 8')} | {on_sight(4, 14)}",
    ),
    "needless on sight": (on_sight(4, 14), f"{on_sight(10, 'A6')} | {on_sight(14, 'A18')}"),
    "key while locked": (
        f"{route(4, 14)} | {key(1, 'up')}",
        f"{route(2, 12)} | pull: beginknop 2 | wait: 2 s | {key(1, 'up')} | {route(2, 12)}",
    ),
    "key without reason": (
        f"{key(3, 'up')} | {key(3, 'middle')}",
        f"{key(5, 'up')} | {route(2, 12)} | {key(5, 'middle')}",
    ),
    "wissel not back to normal": (
        f"{route(12, 'A16')} | pull: beginknop 12 | wait: 6 min",
        f"{route(12, 'A16')} | pull: beginknop 12 | wait: 3 min | {key(11, 'down')} | {key(11, 'middle')} | "
        "wait: 5 min",
    ),
    "wissel not secured": (
        f"{CLAMPED} | {key(3, 'down')} | wait: 3 min",
        f"{key(3, 'down')} | mark: wisselsleutel 3 | {CLAMPED} | wait: 3 min",
    ),
    "marked control worked": (
        f"mark: eindknop 14 | {route(4, 14)}",
        f"mark: eindknop 14 | press: beginknop 4 | unmark: eindknop 14 | {route(4, 14)}",
    ),
    "track out of service": (f"{CLOSED} | {route(4, 14)} | {AT_14}", f"{CLOSED} | {route(4, 12)} | {AT_12}"),
    "seinverlichting": (
        "set: {schakelaar seinverlichting: laag} | visibility: night | visibility: fog | wait: 3 min",
        "set: {schakelaar seinverlichting: laag} | wait: 1 min | visibility: night | wait: 3 min",
    ),
    "short train over rust": (
        f"{RUST} | {route(4, 14)} | {AT_14}",
        f"{RUST} | {AT_4} | {on_sight(4, 14)} | {AT_14} | {call('csp', 'vrije tekst', 'tekst: roest')}",
    ),
    "route taken back on rust": (
        f"{RUST} | {on_sight(4, 14)} | {until('trein 1: in 1BT')} | set: {{beginknop 4: middle}}",
        f"{RUST} | {on_sight(4, 14)} | {AT_14} | set: {{beginknop 4: middle}}",
    ),
    "storing assumed too soon": (
        f"occupy: sectie A14T | {route(4, 14)} | {REPORT_4}",
        f"{DEAD} | {route(4, 14)} | {REPORT_4}",
    ),
    "storing not reported": (
        "fault: {codegever: failed} | wait: 11 min",
        f"fault: {{codegever: failed}} | {route(4, 14)} | {call('csp', 'storing codegever')} | wait: 11 min",
    ),
    "cranked too soon": (f"{STUCK} | {crank('5A', 'omgelegd')}", CRANKED_BACK),
    "blades not checked": (
        f"{BLIND} | {STS} | {AT_14}",
        f"{BLIND} | {call('machinist 1', 'stoppen voor wissel', 'wissel: 5A')} | {STS} | "
        f"{hear('machinist 1')} | {call('machinist 1', 'verder rijden')} | {AT_14}",
    ),
    "not cranked back": (f"{CRANKED} | wait: 1 min", CRANKED_BACK),
    "wissel run through": (f"{TRIED} | {key(1, 'up')} | {STS} | wait: 2 min", BY_THE_BOOK),
    "trailed wissel not inspected": (
        f"{TRAILED} | {REPORT_TRAILED}",
        f"{TRAILED} | {REPORT_TRAILED} | {INSPECTED}",
    ),
    "trailed wissel not reported": (
        f"{TRAILED} | {REPORT_3} | {INSPECTED}",
        f"{TRAILED} | {REPORT_3} | {INSPECTED} | {REPORT_TRAILED}",
    ),
    "occupied section not inspected": (
        f"{GHOST} | {TRAIN} | {on_sight(4, 14)} | {AT_14}",
        f"{GHOST} | {TRAIN} | {LOOKED} | {on_sight(4, 14)} | {AT_14}",
    ),
    "normal route to an occupied track": (f"{UNSEEN} | {route(4, 14)}", f"{UNSEEN} | {on_sight(4, 14)}"),
    "beginknop left turned": (
        f"{on_sight(10, 'A6')} | {CUT} | press: knop wissels vrijmaken",
        f"{on_sight(10, 'A6')} | {CUT} | set: {{beginknop 10: middle}} | press: knop wissels vrijmaken",
    ),
    "wissels freed unsafely": (
        f"{CUT} | {TRAIN} | wait: 5 s | press: knop wissels vrijmaken",
        f"{CUT} | {TRAIN} | {AT_4} | press: knop wissels vrijmaken",
    ),
    "movement during revision": (f"{APART} | {SWITCH} | {route(4, 14)}", f"{IN_SERVICE} | {route(4, 14)}"),
    "revision step skipped": (f"{READY} | {alw('ontkoppelen')}", IN_SERVICE),
    "signal taken back": (
        f"{NEAR} | pull: beginknop 4",
        f"{route(4, 12)} | {BOOKED} | wait: 2 s | pull: beginknop 4",
    ),
    "wrong track": (
        f"{BOOKED} | {route(4, 12)} | {AT_12}",
        f"occupy: sectie A14T | {route(4, 12)} | {BOOKED} | {AT_12}",
    ),
    "no overhead wire": (
        f"{ON_2.replace('WIRE', 'yes')} | {TO_SIDING}",
        f"{ON_2.replace('WIRE', 'no')} | {TO_SIDING}",
    ),
    "needless delay": (f"{BOOKED} | wait: 6 min", f"occupy: sectie A14T | {BOOKED} | wait: 6 min"),
}


ASK = "press: beginknop Ezd 2 | press: eindknop Ezd 8"
ASK_OTHER = "press: beginknop Ezd 2 | press: eindknop Ezd 10"
TAKE_BACK = "pull: beginknop Ezd 2"
REPORT_CVL = call("csp", "storing CVL", "plaats: Ezd")
LONG = "wait: 5 min"


def held(switch):
    return f"hold: schakelaar {switch} | wait: 3 s | release: schakelaar {switch}"


def cured_by(storing, remedy):
    return f"{storing} | {REPORT_CVL} | {LONG}", f"{storing} | {remedy} | {REPORT_CVL} | {LONG}"


CONTROLE = f"hold: startknop Ezd | {held('controle signalering')} | release: startknop Ezd"
RUNS |= {
    "Herroepen too late": (
        f"{ASK} | press: schakelaar herroepen",
        f"press: beginknop Kvd 2 | press: eindknop Kvd 8 | {ASK} | press: schakelaar herroepen",
    ),
    "signalering not awaited": (
        f"{ASK_OTHER} | wait: 3 s | {TAKE_BACK} | wait: 15 s | {ASK_OTHER}",
        f"{ASK_OTHER} | wait: 15 s | {TAKE_BACK} | wait: 15 s | {ASK_OTHER}",
    ),
    "route within 15 s": (
        f"{ASK} | wait: 10 s | {TAKE_BACK} | wait: 13 s | {ASK_OTHER}",
        f"{ASK} | wait: 10 s | {TAKE_BACK} | wait: 14 s | {ASK_OTHER}",
    ),
    "startknop not pressed": (
        "set: {wisselsleutel Kvd 1: up} | mark: wisselsleutel Kvd 1 | wait: 3 min",
        "set: {wisselsleutel Kvd 1: up} | press: startknop Kvd | mark: wisselsleutel Kvd 1 | wait: 3 min",
    ),
    "Zenden left burning": cured_by(
        f"fault: {{CVL-zender: hangs}} | {ASK} | wait: 1 min", held("herstel commando")
    ),
    "Ontvangen left burning": cured_by(
        f"fault: {{CVL-ontvanger: hangs}} | {ASK} | wait: 1 min", held("herstel signalering")
    ),
    "carrier not changed over": cured_by(
        f"fault: {{draaggolf: dead}} | {ASK} | wait: 1 min",
        "set: {schakelaar omschakelen draaggolf: reserve}",
    ),
    "signalering not checked": cured_by(
        f"fault: {{CVL-signalering Ezd: indication missed}} | {ASK} | wait: 1 min", CONTROLE
    ),
    "buzzer left sounding": cured_by(
        f"fault: {{CVL-zender: hangs at the end}} | {CONTROLE} | wait: 1 min", held("herstel commando")
    ),
    "cancelled signal left off": cured_by(
        f"{ASK} | wait: 15 s | fault: {{CVL-element 9: lost}} | {TAKE_BACK} | wait: 20 s",
        f"{ASK} | {TAKE_BACK}",
    ),
}
RUNS |= FRAME_RUNS | OVERWEG_RUNS
