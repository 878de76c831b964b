"""The frame in words: its events, what each part is for, and what holds it."""

from PySide6.QtCore import QCoreApplication

from nxtableau.field.events import Event
from nxtableau.frame import parts
from nxtableau.frame.parts import Move, Why

translate = QCoreApplication.translate


def template(event: Event) -> str | None:
    """For the log; see `sentences`."""
    if event.kind == "resists":
        why = Why.__members__.get(event.details.get("why", ""))
        return translate("Frame", "{thing} does not move: {reason}").format(
            thing="{thing}", reason=reason(why, "{by}")
        )
    return {
        "seal broken": translate("Frame", "{thing} is broken. Report that to the csp."),
        "comes free": translate("Frame", "{thing} comes free."),
        "reported in": translate("Frame", "{thing} reports the train in over {wisselstraat}."),
    }.get(event.kind)


def words() -> dict[str, str]:
    return {
        "does not come free": translate("Frame", "does not come free"),
        "intact": translate("Frame", "intact"),
        "free": translate("Frame", "free"),
    }


def reason(why: Why | None, by: str) -> str:
    reasons = {
        Why.LINIAAL: translate("Frame", "the liniaal of {by} locks it."),
        Why.VEHICLE: translate("Frame", "{by} finds a vehicle on the wissel."),
        Why.WISSEL_WRONG: translate("Frame", "{by} lies wrong for this wisselstraat."),
        Why.BLADES_OPEN: translate("Frame", "the blades of {by} are not home."),
        Why.CONFLICT: translate("Frame", "{by} is over, and the two exclude each other."),
        Why.NO_WISSELSTRAAT: translate("Frame", "first turn one of its krukjes, such as {by}."),
        Why.TURN_FIRST: translate("Frame", "first turn {by}."),
        Why.PRESS_FIRST: translate("Frame", "first press {by}, so that the venster shows red."),
        Why.BACK_FIRST: translate("Frame", "first put {by} back."),
        Why.BUTTON_DOWN: translate("Frame", "first let go of {by}."),
        Why.USED: translate("Frame", "{by} has had its train. Put the wisselstraat back and set it anew."),
        Why.HAAK: translate("Frame", "{by} holds its liniaal. It is lifted once the train is past."),
        Why.HAAK_BY_KRUKJE: translate("Frame", "{by} holds its liniaal, until the haakkrukje is put back."),
        Why.VENSTER: translate("Frame", "{by} holds it until the last axle has left the insulated rail."),
        Why.MAGNET: translate("Frame", "{by} holds it until the last axle has left the insulated rail."),
        Why.POST: translate("Frame", "{by} holds it until post II reports the train in."),
        Why.ALREADY_BLOCKED: translate("Frame", "{by} is blocked already."),
        Why.SEALED: translate("Frame", "{by} is on it."),
        Why.SEAL_GONE: translate("Frame", "only the {by} can seal it again."),
    }
    return reasons[why].format(by=by) if why else translate("Frame", "it is stuck.")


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
