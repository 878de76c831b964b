"""Actions and events in words."""

from nxtableau.field.events import Event
from nxtableau.training.examiner.debrief import Moment
from nxtableau.training.examiner.text import Text

POSITIONS = {
    "up": Text("omhoog", "up"),
    "down": Text("omlaag", "down"),
    "middle": Text("in de middenstand", "to the middle"),
    "normal": Text("normaal", "normal"),
    "reverse": Text("om", "over"),
    "broken": Text("op verbroken", "to broken"),
}
_FAULT_WORDS = {
    "obstructed": "voorwerp tussen de tongen",
    "stiff": "loopt zwaar",
    "motor dead": "motor defect",
    "detection lost": "geen controle",
    "detection lost normal": "geen controle in de normale stand",
    "detection lost reverse": "geen controle in de omgelegde stand",
    "trailed": "opengereden",
    "halfway": "half blijven liggen",
    "shows occupied": "ten onrechte bezet",
    "stays occupied": "blijft bezet achter een trein",
    "shows clear": "toont geen bezetting",
    "rusty": "roestige spoorstaven",
    "cannot clear": "komt niet uit de stand stop",
    "on sight only": "alleen rijden op zicht",
    "dark": "gedoofd",
    "burnt out": "doorgebrand",
    "red burnt out": "rood doorgebrand",
    "yellow burnt out": "geel doorgebrand",
    "green burnt out": "groen doorgebrand",
    "white burnt out": "wit doorgebrand",
    "failed": "uitgevallen",
    "earth fault": "aardfout",
    "stuck": "zit vast",
    "stuck in": "blijft ingedrukt",
    "stuck up": "blijft op",
    "stuck down": "blijft af",
    "jammed": "klemt",
    "does not come free": "komt niet vrij",
    "open": "onderbroken",
    "unreliable detection": "detectie onbetrouwbaar",
    "broken": "gebroken",
    "dead": "uitgevallen",
    "switched off": "uitgeschakeld",
    "lost": "weggevallen",
    "inverted": "omgekeerd ontvangen",
    "hangs": "blijft hangen",
    "hangs at the end": "blijft hangen aan het eind van de cyclus",
    "supply lost": "voeding weggevallen",
    "rectifier failed": "gelijkrichter defect",
    "fuse blown": "batterijzekering door",
    "yellow lights dark": "gele lichten gedoofd",
    "line broken": "lijn onderbroken",
    "decoder dead": "decoder zonder voeding",
    "indication missed": "een signalering gemist",
}
_TOLD = {
    "press": ("action", Text("{thing} gedrukt", "{thing} pressed")),
    "pull": ("action", Text("{thing} uitgetrokken", "{thing} pulled")),
    "hold": ("action", Text("{thing} vastgehouden", "{thing} held")),
    "hold pulled": ("action", Text("{thing} uitgetrokken gehouden", "{thing} kept pulled")),
    "release": ("action", Text("{thing} losgelaten", "{thing} let go")),
    "set": ("action", Text("{thing} {value} gezet", "{thing} set {value}")),
    "mark": ("action", Text("gevaarteken op {thing}", "gevaarteken put on {thing}")),
    "unmark": ("action", Text("gevaarteken van {thing} af", "gevaarteken taken off {thing}")),
    "resists": ("action", Text("{thing} zit vast", "{thing} is locked")),
    "comes free": ("train", Text("{thing} komt vrij", "{thing} comes free")),
    "message": ("telephone", Text("aan {thing}: {text}", "to {thing}: {text}")),
    "report": ("telephone", Text("{thing}: {text}")),
    "train enters": ("train", Text("{thing} komt binnen bij {end}", "{thing} comes in at {end}")),
    "train arrives": (
        "train",
        Text("{thing} komt aan op spoor {platform}", "{thing} is in at spoor {platform}"),
    ),
    "signal passed": ("train", Text("{thing} rijdt sein {signal} voorbij", "{thing} passes sein {signal}")),
    "train reverses": ("train", Text("{thing} keert", "{thing} changes ends")),
    "train leaves": ("train", Text("{thing} verdwijnt bij {end}", "{thing} leaves at {end}")),
    "wissel run through": ("train", Text("{thing} rijdt {wissel} open", "{thing} runs through {wissel}")),
    "open overweg": (
        "train",
        Text("{thing} rijdt over de open {overweg}", "{thing} runs over {overweg} while it is open"),
    ),
    "whistles": ("train", Text("{thing} fluit voor {overweg}", "{thing} whistles for {overweg}")),
    "guard begins": ("telephone", Text("de politie bewaakt {thing}", "the police guard {thing}")),
    "fault": ("fault", Text("storing aan {thing}: {value}", "fault on {thing}: {value}")),
    "fault ends": ("fault", Text("storing aan {thing} is over", "the fault on {thing} has gone")),
    "repair": ("fault", Text("{thing} hersteld", "{thing} repaired")),
    "mended": ("fault", Text("de monteur herstelt {thing}", "the technician mends {thing}")),
}
_HELD = Text("{thing} staat voor sein {at}", "{thing} stands at sein {at}")


def fault_words(kind: str) -> Text:
    return Text(_FAULT_WORDS.get(kind, kind), kind)


def position_words(position: str) -> Text:
    return POSITIONS.get(position, Text(f"op {position}", f"to {position}"))


def moment(event: Event) -> Moment | None:
    """None for an event that does not belong on the timeline."""
    if event.kind == "train waits" and event.details["reason"] == "signal":
        return Moment(event.time, "train", _HELD.fill(thing=event.thing, at=event.details["at"]))
    if event.kind not in _TOLD:
        return None
    kind, text = _TOLD[event.kind]
    value = (fault_words if kind == "fault" else position_words)(event.details.get("value", ""))
    values: dict[str, str | Text] = {**event.details, "thing": event.thing, "value": value}
    return Moment(event.time, kind, text.fill(**values))
