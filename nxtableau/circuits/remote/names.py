"""What the parts of remote working are called."""

from nxtableau.plan.graph import Plan
from nxtableau.plan.parts import Signal
from nxtableau.plan.stations import Station

HERROEPEN = "herroepen"
CONTROLE = "controle signalering"
HERSTEL_COMMANDO = "herstel commando"
HERSTEL_SIGNALERING = "herstel signalering"
DRAAGGOLF = "omschakelen draaggolf"

ZENDEN = "lampje zenden"
ONTVANGEN = "lampje ontvangen"
STROOMVOORZIENING = "lampje stroomvoorziening CVL-post"
ZOEMER = "zoemer CVL"

# The elements that all the signals of a group share.
GZXR, LUZR, STZR = "GZXR", "LUZR", "STZR"


def ontvangen(station: Station) -> str:
    return f"{ONTVANGEN} {station.name}"


def gzr(plan: Plan, signal: Signal) -> str:
    """The relay in the onderpost that takes the place of the beginknop: for driving left or right."""
    shape = plan.shape(signal.step)
    return f"{signal.name} {'LGZR' if shape[-1][0] < shape[0][0] else 'RGZR'}"


def has_stop_button(plan: Plan, signal: Signal) -> bool:
    return any(signal.name in buttons.signals for buttons in plan.stop_buttons.values())


def wzr(wissel: str) -> str:
    return f"{wissel} WZR"
