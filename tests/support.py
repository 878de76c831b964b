"""What the tests share."""

from functools import cache
from pathlib import Path
from textwrap import dedent

from nxtableau.files import library
from nxtableau.files.document import parse_document
from nxtableau.files.layout.reader import load_layout, read_layout
from nxtableau.files.problems import Report
from nxtableau.training.actions import Action

ROOT = Path(__file__).resolve().parent.parent


@cache
def waalwijk():
    return load_layout(library.layouts()["waalwijk"])


def plan_from(text):
    return read_layout(parse_document(dedent(text), Report(Path("plan.yaml"))))


def do(box, verb, thing, value="", **options):
    """One action, and the half second that a scenario gives it."""
    box.act(Action(verb, thing, value, options))
    box.advance(500)


def choose(box, signal, choice):
    keuzeknoppen = box.plan.signals[signal].keuzeknoppen if signal in box.plan.signals else ""
    do(box, "press", " ".join(filter(None, ["keuzeknop", keuzeknoppen, choice])))
    do(box, "press", f"seinknop {signal}")


def set_route(box, begin, end, choice="NORM", button="DOOR"):
    """On any panel type; `choice` is NORM, BS or AUT."""
    if box.panel.keuzeknoppen:
        choose(box, begin, choice)
    elif choice == "NORM":
        do(box, "press", f"beginknop {begin}")
    else:
        do(box, "set", f"beginknop {begin}", "down" if choice == "BS" else "up")
    for name, buttons in box.plan.stop_buttons.items():
        if button and begin in buttons.signals:
            do(box, "press", f"knop {button} {name}")
    do(box, "press", f"eindknop {end}" if f"eindknop {end}" in box.desk.controls else f"seinknop {end}")


def cancel(box, signal):
    if box.panel.keuzeknoppen:
        choose(box, signal, "HERR")
    elif box.desk.positions[f"beginknop {signal}"] == "middle":
        do(box, "pull", f"beginknop {signal}")
    else:
        do(box, "set", f"beginknop {signal}", "middle")


def waalwijk_text(*changes):
    """The layout file with each `old, new` pair of texts replaced."""
    text = library.layouts()["waalwijk"].read_text(encoding="utf-8")
    for old, new in zip(changes[::2], changes[1::2], strict=True):
        assert old in text
        text = text.replace(old, new, 1)
    return text


def waalwijk_with(*changes):
    return plan_from(waalwijk_text(*changes))
