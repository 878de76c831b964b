"""Why a part of a frame does not move. Each reason can follow "because" and "want"."""

from nxtableau.frame.parts import Why
from nxtableau.training.examiner.text import Text

STUCK = Text("het klemt", "it is stuck")
REASONS = {
    Why.LINIAAL: Text("de liniaal van {by} sluit het", "the liniaal of {by} locks it"),
    Why.VEHICLE: Text("{by} meldt een voertuig op het wissel", "{by} finds a vehicle on the wissel"),
    Why.WISSEL_WRONG: Text(
        "{by} ligt verkeerd voor deze wisselstraat", "{by} lies wrong for this wisselstraat"
    ),
    Why.BLADES_OPEN: Text("de tongen van {by} sluiten niet aan", "the blades of {by} are not home"),
    Why.CONFLICT: Text(
        "{by} ligt om, en de twee sluiten elkaar uit", "{by} is over, and the two exclude each other"
    ),
    Why.NO_WISSELSTRAAT: Text(
        "eerst moet een van zijn krukjes om, zoals {by}",
        "one of its krukjes must be turned first, such as {by}",
    ),
    Why.TURN_FIRST: Text("eerst moet {by} om", "{by} must be turned first"),
    Why.PRESS_FIRST: Text(
        "eerst moet {by} gedrukt, zodat het venster rood wordt",
        "{by} must be pressed first, so that the venster shows red",
    ),
    Why.BACK_FIRST: Text("eerst moet {by} terug", "{by} must be put back first"),
    Why.BUTTON_DOWN: Text("{by} is nog ingedrukt", "{by} is still down"),
    Why.USED: Text(
        "{by} heeft zijn trein gehad. Leg de wisselstraat terug en stel haar opnieuw in",
        "{by} has had its train. Put the wisselstraat back and set it anew",
    ),
    Why.HAAK: Text(
        "{by} houdt de liniaal vast, en wordt gelicht als de trein voorbij is",
        "{by} holds its liniaal. It is lifted once the train is past",
    ),
    Why.HAAK_BY_KRUKJE: Text(
        "{by} houdt de liniaal vast tot het haakkrukje is teruggelegd",
        "{by} holds its liniaal, until the haakkrukje is put back",
    ),
    Why.VENSTER: Text(
        "{by} houdt het vast tot de laatste as de geïsoleerde spoorstaaf heeft verlaten",
        "{by} holds it until the last axle has left the insulated rail",
    ),
    Why.MAGNET: Text(
        "{by} houdt het vast tot de laatste as de geïsoleerde spoorstaaf heeft verlaten",
        "{by} holds it until the last axle has left the insulated rail",
    ),
    Why.POST: Text(
        "{by} houdt het vast tot post II de trein binnen meldt",
        "{by} holds it until post II reports the train in",
    ),
    Why.ALREADY_BLOCKED: Text("{by} is al gedrukt", "{by} is blocked already"),
    Why.SEALED: Text("{by} zit erop", "{by} is on it"),
    Why.SEAL_GONE: Text("alleen de {by} kan opnieuw verzegelen", "only the {by} can seal it again"),
}
