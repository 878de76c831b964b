"""What the people do and say, in words. See `sentences`."""

from PySide6.QtCore import QCoreApplication

translate = QCoreApplication.translate

# The telephone shows these itself, so the trainee's log leaves them out.
ON_THE_TELEPHONE = ("call", "answer", "message", "report")
# No log shows these: each says again what another event has told.
REPEATS = (
    *("conversation begins", "conversation ends", "read back", "understood", "wants to report"),
    *("person", "track closed", "track opened", "visibility"),
)


def templates() -> dict[str, str]:
    return _telephone() | _work() | _instructions()


def _telephone() -> dict[str, str]:
    return {
        "rings": translate("People", "Telephone: {thing} is calling."),
        "stops ringing": translate("People", "Telephone: {thing} has hung up."),
        "call": translate("People", "Call to {thing}: {value}."),
        "answer": translate("People", "Call answered ({thing})."),
        "message": translate("People", "Treindienstleider to {thing}: {text}"),
        "report": translate("People", "From {thing}: {text}"),
    }


def _work() -> dict[str, str]:
    return {
        "walks to": translate("People", "The {thing} walks to {place} ({metres} m)."),
        "inspected": translate("People", "The {by} has inspected {thing}: {found}."),
        "cranking begins": translate("People", "The {by} starts cranking {thing}."),
        "cranking ends": translate("People", "The {by} has cranked {thing}: {lie}."),
        "clamped": translate("People", "The {by} has clamped {thing}: {lie}."),
        "unclamped": translate("People", "The {by} has taken the clamp off {thing}."),
        "whistles": translate("People", "{thing} whistles for {overweg}, and slows to walking pace."),
        "guard begins": translate("People", "The police are guarding {thing}."),
        "guard ends": translate("People", "The police have left {thing}."),
        "mended": translate("People", "The {by} has mended {thing} ({fault})."),
        "nothing found": translate("People", "The {by} finds nothing wrong with {thing}."),
        "not carried out": translate("People", "{thing} cannot carry out '{form}': {reason}."),
        "trains held back": translate("People", "{thing} changes which trains it holds back."),
        "TSO": translate("People", "There is a TSO for the revision of {thing}."),
        "paper signed": translate("People", "Signed for {thing}: {paper}, {entry}."),
        "revision stage": translate("People", "Revision of {thing}: {stage}."),
        "disconnected": translate("People", "The {by} has disconnected {thing}."),
        "reconnected": translate("People", "The {by} has connected {thing} again."),
        "schakelkastje": translate("People", "The schakelkastje of {thing} is set to {position}."),
        "blades opened": translate("People", "The {by} has opened the blades of {thing}."),
        "blades closed": translate("People", "The {by} has closed the blades of {thing}."),
    }


def _instructions() -> dict[str, str]:
    return {
        "speak": translate("People", "The instructor rings as {thing}: {value}."),
        "start revision": translate("People", "A revision of {thing} is started."),
        "close track": translate("People", "{thing} is taken out of service."),
        "open track": translate("People", "{thing} is back in service."),
        "visibility": translate("People", "Outside: {thing}."),
        "visibility changes": translate("People", "Outside: {thing}."),
        "staff": translate("People", "The {thing} is {value}."),
        "offers": translate("People", "Trains that {thing} offers: {value}."),
        "timing": translate("People", "Time for '{thing}': {value}."),
    }


def words() -> dict[str, str]:
    return {
        "daylight": translate("People", "daylight"),
        "night": translate("People", "night"),
        "fog": translate("People", "fog"),
        "absent": translate("People", "absent"),
        "present": translate("People", "present"),
        "all": translate("People", "all"),
        "none": translate("People", "none"),
        "calling": translate("People", "calling"),
        "ringing": translate("People", "ringing"),
        "free": translate("People", "free"),
        "busy": translate("People", "busy"),
        "in service": translate("People", "in service"),
        "out of service": translate("People", "out of service"),
        "driver waits": translate("People", "driver waits"),
        "handwork": translate("People", "handwork"),
        "technician": translate("People", "technician comes"),
        "police": translate("People", "police come"),
        "repair": translate("People", "repair"),
        "walk": translate("People", "each walk"),
        "announced": translate("People", "announced"),
        "under way": translate("People", "work under way"),
        "wants unclamping": translate("People", "the clamp has to come off"),
        "unclamped": translate("People", "clamp off"),
        "work done": translate("People", "work done"),
        "testing": translate("People", "being tested"),
        "test passed": translate("People", "test passed"),
        "test failed": translate("People", "test failed"),
        "finished": translate("People", "finished"),
    }
