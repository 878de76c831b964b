"""Shunting and work on the spot, in words. See `sentences`."""

from PySide6.QtCore import QCoreApplication

from nxtableau.field.events import Event

translate = QCoreApplication.translate


def templates() -> dict[str, str]:
    return {
        "shunt train": translate("Local", "{thing} is told to shunt."),
        "join train": translate("Local", "{thing} is told to couple up."),
        "turn train": translate("Local", "{thing} is told to change ends."),
        "split train": translate("Local", "{thing} is split after {after}; the rear part is {rear}."),
        "start train": translate("Local", "{thing} goes on as a train."),
        "train shunted": translate("Local", "{thing} has finished its shunting movement."),
        "trains joined": translate("Local", "{thing} has been coupled to {other}."),
        "unlock": translate("Local", "{thing} unlocked on the spot."),
        "lock": translate("Local", "{thing} locked on the spot."),
        "work": translate("Local", "The switch in {thing} is set to {value}."),
        "throw": translate("Local", "{thing} thrown on the spot: {value}."),
        "neighbour sets": translate("Local", "The neighbour sets {thing}: {value}."),
    }


def fuller(event: Event) -> str | None:
    """For an order that says where to."""
    if event.kind == "shunt train" and event.details.get("past"):
        return translate("Local", "{thing} is told to shunt past {past}.")
    if event.kind == "start train" and event.details.get("to"):
        return translate("Local", "{thing} goes on as a train to {to}.")
    return None


def words() -> dict[str, str]:
    return {
        "locked": translate("Local", "locked"),
        "unlocked": translate("Local", "unlocked"),
        "towards us": translate("Local", "towards us"),
        "switched off": translate("Local", "switched off"),
    }
