"""Events in words."""

from collections import defaultdict

from PySide6.QtCore import QCoreApplication

from nxtableau.field.events import Event
from nxtableau.gui.frame import words as frame_words
from nxtableau.gui.language import current_language
from nxtableau.gui.panel import overweg_words
from nxtableau.gui.window import local_sentences, people_sentences
from nxtableau.training.actions import Action
from nxtableau.training.examiner.wording import fault_words

translate = QCoreApplication.translate

_WORDED = ("value", "aspect", "lie", "found", "stage")  # details that hold an English keyword
_NAME_A_FAULT = {"fault": "value", "fault ends": "fault"}  # kinds of event, and in which detail


def sentence(event: Event) -> str:
    """An event of a kind that is not known here is still told, in its own words."""
    details = {name: word(text) if name in _WORDED else thing(text) for name, text in event.details.items()}
    if event.kind in _NAME_A_FAULT:
        details[_NAME_A_FAULT[event.kind]] = fault(event.details.get(_NAME_A_FAULT[event.kind], ""))
    template = _template(event)
    if template is None:
        told = details.get("text") or ", ".join(filter(None, (event.kind, *details.values())))
        text = f"{thing(event.thing)}: {told}" if event.thing else told
    else:
        text = template.format_map(defaultdict(str, details, thing=word(thing(event.thing))))
    if event.kind == "fault":
        text += _duration(event)
    return text[:1].upper() + text[1:]


def is_known(kind: str) -> bool:
    """Whether events of this kind have a sentence of their own."""
    return _template(Event(0, kind, "", {})) is not None


def action_sentence(action: Action) -> str:
    details = {**action.options, **({"value": action.value} if action.value else {})}
    return sentence(Event(0, action.verb, action.thing, details))


def thing(name: str) -> str:
    """Equipment keeps its Dutch name in English; a train does not."""
    if name.startswith("trein "):
        return translate("Log", "train {number}").format(number=name.removeprefix("trein "))
    return name


def word(english: str) -> str:
    """A position or a state."""
    words = frame_words.words() | _states() | people_sentences.words() | local_sentences.words()
    words |= overweg_words.words()
    first, _, rest = english.partition(" ")
    if rest == "flashing":
        return translate("Log", "{colour} flashing").format(colour=word(first))
    for opening, phrase in _phrases().items() if english not in words else ():
        if english.startswith(opening):
            return phrase.format(what=english.removeprefix(opening))
    return words.get(english) or fault(english)


def fault(kind: str) -> str:
    """As the debrief and Why? call it; in English that is also how a file does."""
    return fault_words(kind).get(current_language())


def _phrases() -> dict[str, str]:
    """States that go on with a name, by how they begin."""
    return {
        "at platform ": translate("State", "at platform {what}"),
        "at ": translate("State", "at {what}"),
        "in ": translate("State", "in section {what}"),
        "said ": translate("State", "reports '{what}'"),
    }


def _template(event: Event) -> str | None:
    if event.kind == "train waits":
        return _waits().get(event.details.get("reason", ""), translate("Log", "{thing} stands still."))
    if event.kind == "signal passed" and event.details.get("order"):
        return translate("Log", "{thing} passes sein {signal} ({aspect}) with a lastgeving STS.")
    if fuller := local_sentences.fuller(event) or frame_words.template(event):
        return fuller
    groups = (_trains, _trainee, _instructor, people_sentences.templates, local_sentences.templates)
    return next(filter(None, (group().get(event.kind) for group in (*groups, overweg_words.templates))), None)


def _duration(event: Event) -> str:
    notes = {
        "for": translate("Log", "It lasts {time}."),
        "intermittent": translate("Log", "It comes and goes about every {time}."),
    }
    return "".join(
        f" {note.format(time=event.details[k])}" for k, note in notes.items() if k in event.details
    )


def _trainee() -> dict[str, str]:
    return {
        "press": translate("Log", "{thing} pressed."),
        "pull": translate("Log", "{thing} pulled."),
        "hold": translate("Log", "{thing} held in."),
        "hold pulled": translate("Log", "{thing} kept pulled out."),
        "release": translate("Log", "{thing} let go."),
        "set": translate("Log", "{thing} set: {value}."),
        "mark": translate("Log", "Gevaarteken put on {thing}."),
        "unmark": translate("Log", "Gevaarteken taken off {thing}."),
    }


def _trains() -> dict[str, str]:
    return {
        "train queues": translate("Log", "{thing} waits outside the area at {end}."),
        "train enters": translate("Log", "{thing} enters the area at {end}."),
        "train leaves": translate("Log", "{thing} has left the area at {end}."),
        "train arrives": translate("Log", "{thing} has arrived at platform {platform}."),
        "train reverses": translate("Log", "{thing} reverses."),
        "train starts": translate("Log", "{thing} sets off."),
        "signal passed": translate("Log", "{thing} passes sein {signal} ({aspect})."),
        "passed at stop": translate("Log", "{thing} has passed sein {signal} at stop!"),
        "enters": translate("Log", "{thing} occupies section {section}."),
        "leaves": translate("Log", "{thing} clears section {section}."),
        "wissel run through": translate("Log", "{thing} has run through {wissel}!"),
        "no overhead wire": translate("Log", "{thing} has run onto track without overhead wire!"),
        "derailment": translate("Log", "{thing} has derailed on {wissel}!"),
        "collision": translate("Log", "{thing} has collided with {other}!"),
    }


def _waits() -> dict[str, str]:
    return {
        "signal": translate("Log", "{thing} waits at sein {at}."),
        "wissel": translate("Log", "{thing} waits short of wissel {at}."),
        "vehicle": translate("Log", "{thing} waits behind {at}."),
        "buffer stop": translate("Log", "{thing} stands at buffer stop {at}."),
        "permission": translate("Log", "{thing} waits for permission to go on."),
    }


def _instructor() -> dict[str, str]:
    return {
        "fault": translate("Log", "Fault on {thing}: {value}."),
        "repair": translate("Log", "{thing} mended."),
        "fault ends": translate("Log", "The fault on {thing} is over ({fault})."),
        "occupy": translate("Log", "Vehicle put on {thing}."),
        "clear": translate("Log", "Vehicle taken off {thing}."),
        "add train": translate("Log", "{thing} added at {from}."),
        "hold train": translate("Log", "{thing} is held."),
        "release train": translate("Log", "{thing} may go on."),
        "remove train": translate("Log", "{thing} removed."),
        "unsafe": translate("Log", "Unsafe state: {thing}."),
        "relays restless": translate("Log", "These relays do not come to rest: {thing}."),
    }


def _states() -> dict[str, str]:
    return {
        "up": translate("State", "up"),
        "middle": translate("State", "middle"),
        "down": translate("State", "down"),
        "dark": translate("State", "dark"),
        "red": translate("State", "red"),
        "yellow": translate("State", "yellow"),
        "green": translate("State", "green"),
        "white": translate("State", "white"),
        "normal": translate("State", "normal"),
        "reverse": translate("State", "reverse"),
        "occupied": translate("State", "occupied"),
        "clear": translate("State", "clear"),
        "due": translate("State", "due"),
        "queued": translate("State", "queued"),
        "moving": translate("State", "moving"),
        "standing": translate("State", "standing"),
        "wrecked": translate("State", "wrecked"),
        "gone": translate("State", "gone"),
        "open": translate("State", "open"),
    }
