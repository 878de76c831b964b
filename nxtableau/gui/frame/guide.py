"""The guided first wisselstraat. It follows the locking, so no slip can put it out of step."""

from PySide6.QtCore import QCoreApplication

from nxtableau.circuits.controls import PRESSED
from nxtableau.frame.parts import NORMAL, SEINHANDEL, Move, Wisselstraat
from nxtableau.gui.frame import words
from nxtableau.plan.routes import Route
from nxtableau.training.box import Box

translate = QCoreApplication.translate

Advice = tuple[str, str, list[str]]  # heading, text, and the things to point at


def straat_of(box: Box, route: Route) -> Wisselstraat:
    assert box.frame
    steps = tuple(turn.step for turn in route.turns)
    own = [straat for straat in box.frame.straten if straat.signal == route.begin.name]
    return next((straat for straat in own if straat.steps == steps), own[0])


def is_done(box: Box, straat: Wisselstraat) -> bool:
    return bool(box.log.of_kind("signal passed")) and box.desk.positions[straat.krukje] == NORMAL


def advice(box: Box, straat: Wisselstraat) -> Advice:
    assert box.frame
    if is_done(box, straat):
        text = translate(
            "Frame",
            "The brass plate gives this order for every wisselstraat. "
            "Point at anything that will not move, and it tells you what holds it.",
        )
        return translate("Frame", "That was your first wisselstraat"), text, []
    if box.log.of_kind("signal passed"):
        heading = translate("Frame", "Take the wisselstraat back")
        move = box.frame.first_of(Move(straat.krukje, NORMAL), box.engine)
        waiting = translate(
            "Frame", "The wissels stay held until the last axle has left the yellow rail behind the last one."
        )
    else:
        heading = translate("Frame", "Set wisselstraat {name}").format(name=straat.name)
        move = box.frame.next_towards(straat, box.engine)
        waiting = translate("Frame", "Wait a moment, and look out of the window.")
        if box.desk.positions[f"{SEINHANDEL} {straat.signal}"] != NORMAL and box.engine.is_up(straat.krukje):
            waiting = translate(
                "Frame",
                "The arm is up. Watch the train come in; the buttons beside the clock hurry it along.",
            )
    if move is None:
        return heading, waiting, []
    return heading, f"{_order(move)} {words.purpose(box.desk.controls[move.control].kind)}", [move.control]


def _order(move: Move) -> str:
    orders = {
        NORMAL: translate("Frame", "Click {control} to put it back."),
        PRESSED: translate("Frame", "Click {control} to press it."),
    }
    return orders.get(move.position, translate("Frame", "Click {control} to put it over.")).format(
        control=move.control
    )
