"""The frame in words: its events, what each part is for, and what holds it."""

from PySide6.QtCore import QCoreApplication

from nxtableau.circuits.controls import PRESSED
from nxtableau.field.events import Event
from nxtableau.frame import parts
from nxtableau.frame.parts import Move, Why
from nxtableau.gui.language import current_language
from nxtableau.training.frame.reasons import REASONS, STUCK

translate = QCoreApplication.translate


def template(event: Event) -> str | None:
    """For the log; see `sentences`."""
    if event.kind == "resists":
        why = Why.__members__.get(event.details.get("why", ""))
        return translate("Frame", "{thing} does not move: {reason}").format(
            thing="{thing}", reason=reason(why, "{by}")
        )
    if event.kind == "worked":
        return {
            parts.REVERSE: translate("Frame", "{thing} put over."),
            parts.NORMAL: translate("Frame", "{thing} put back."),
            PRESSED: translate("Frame", "{thing} pressed."),
        }.get(event.details.get("position", ""), translate("Frame", "{thing} let go."))
    return {
        "seal broken": translate("Frame", "{thing} is broken. Report that to the csp."),
        "comes free": translate("Frame", "{thing} comes free."),
        "reported in": translate("Frame", "{thing} reports the train in over {wisselstraat}."),
    }.get(event.kind)


def words() -> dict[str, str]:
    return {
        "intact": translate("Frame", "intact"),
        "free": translate("Frame", "free"),
    }


def reason(why: Why | None, by: str) -> str:
    return (REASONS[why] if why else STUCK).get(current_language()).replace("{by}", by) + "."


def purpose(kind: str) -> str:
    return {
        parts.WISSELHANDEL: translate("Frame", "Throws the wissel by its wires. Up is normal."),
        parts.SEINHANDEL: translate("Frame", "Raises the arm of the signal. It can always be put back."),
        parts.WISSELSTRAATKRUKJE: translate("Frame", "Slides the liniaal that locks the wissels of a route."),
        parts.SEINKRUKJE: translate("Frame", "Frees the seinhandel, once the wisselstraat is held."),
        parts.HAAKKRUKJE: translate("Frame", "Lets the haak fall. Putting it back lifts the haak."),
        parts.VENSTERKNOP: translate("Frame", "Blocks the venster: red is held, white is free."),
        parts.ZEGEL: translate("Frame", "Guards the release by hand. Breaking it is logged and examined."),
        parts.HULPLINIAAL: translate("Frame", "Lifts the haak by hand, in a storing."),
        parts.HULPKNOP: translate("Frame", "Frees the wisselstraat by hand, in a storing."),
    }[kind]


def gesture(move: Move) -> str:
    if move.position == parts.BROKEN:
        return translate("Frame", "Double-click to break it.")
    if move.position == parts.NORMAL:
        return translate("Frame", "Click to put it back.")
    if move.position == parts.REVERSE:
        return translate("Frame", "Click to put it over.")
    return translate("Frame", "Click to press it.")


def locked(why: str) -> str:
    return translate("Frame", "Locked: {reason}").format(reason=why)
