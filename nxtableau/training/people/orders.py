"""What the treindienstleider can say, by the role of the one who is called."""

from nxtableau.training.people import fields as f
from nxtableau.training.people import local_forms as local
from nxtableau.training.people import overweg_forms as road
from nxtableau.training.people.forms import (
    ALW,
    BRUGWACHTER,
    CSP,
    FUNCTIONARIS,
    MACHINIST,
    POLITIE,
    POST,
    RANGEERDER,
    Field,
    Form,
)

FREE_TEXT = Form("vrije tekst", "{tekst}", "Begrepen.", (f.TEKST,))
WHERE = Form("positie", "Waar bent u nu?")

STS = Form(
    "lastgeving STS",
    "Lastgeving voor trein {nummer}: rijd voorbij stoptonend sein {sein}, op zicht, en let op de wissels."
    "[ Stop vóór wissel {wissel} en meld de stand.]",
    "Trein {nummer} mag voorbij stoptonend sein {sein}, op zicht.[ Ik stop vóór wissel {wissel}.]",
    (f.SEIN, f.WISSEL_END.optional),
)
STOP_SHORT = Form(
    "stoppen voor wissel",
    "Stop vóór wissel {wissel} en meld mij hoe het ligt.",
    "Ik stop vóór wissel {wissel} en meld de stand.",
    (f.WISSEL_END,),
)
GO_ON = Form("verder rijden", "Rijd op zicht verder tot het volgende sein.", "Ik rijd op zicht verder.")
STOP = Form("stoppen", "Trein {nummer}, stop direct en wacht op opdracht.", "Ik stop en wacht op opdracht.")
WAIT = Form("wachten", "Blijf wachten, u hoort van mij.", "Ik wacht.")
TURN_BACK = Form("keren", "Wissel van cabine: uw trein gaat terug.", "Ik wissel van cabine en ga terug.")
OCCUPIED = Form(
    "bezet spoor",
    "Achter het eerstvolgende sein komt u op bezet spoor[ {spoor}], wat het sein ook toont. Rijd op zicht.",
    "Ik kom op bezet spoor[ {spoor}] en rijd op zicht.",
    (f.SPOOR.optional,),
)

INSPECT_SECTION = Form(
    "sectie onderzoeken",
    "Onderzoek of sectie {sectie} vrij, onbelemmerd en veilig berijdbaar is.",
    "Ik ga sectie {sectie} onderzoeken en bel terug.",
    (f.SECTIE,),
)
INSPECT_WISSEL = Form(
    "wissel onderzoeken",
    "Controleer wissel {wissel} ter plaatse en meld hoe het ligt.",
    "Ik ga wissel {wissel} controleren en bel terug.",
    (f.WISSEL_END,),
)
CRANK = Form(
    "krukken",
    "Breng wissel {wissel} met de handkruk in de stand {stand}.",
    "Ik kruk wissel {wissel} naar {stand} en bel terug.",
    (f.CENTRAL_END, f.STAND),
)
CLAMP_END = Form(
    "klemmen", "Klem wissel {wissel} zoals het nu ligt.", "Ik klem wissel {wissel}.", (f.WISSEL_END,)
)
UNCLAMP_END = Form("ontklemmen", "Ontklem wissel {wissel}.", "Ik ontklem wissel {wissel}.", (f.WISSEL_END,))


def _storing(name: str, words: str, *fields: Field) -> Form:
    return Form(name, f"Ik meld een storing: {words}.", f"Genoteerd: {words}.", fields)


STORINGEN = (
    _storing("storing wissel", "wissel {wissel} is gestoord", f.ANY_WISSEL),
    _storing("wissel opengereden", "wissel {wissel} is opengereden", f.ANY_WISSEL),
    _storing(
        "storing sectie",
        "sectie {sectie} is gestoord[ en toont {toont}]",
        f.SECTIE,
        Field("toont", ("ten onrechte bezet", "geen bezetting"), required=False),
    ),
    _storing("storing sein", "sein {sein} is gestoord", f.ANY_SEIN),
    _storing("storing lampje", "{lampje} brandt niet zoals het hoort", f.LAMPJE),
    _storing("storing knop", "{knop} werkt niet", f.KNOP),
    _storing("storing grendel", "grendel {grendel} is gestoord", f.GRENDEL),
    _storing("storing overweg", "overweg {overweg} is gestoord", road.OVERWEG),
    _storing("storing storingsmelder", "storingsmelder {storingsmelder} is gestoord", road.MELDER),
    _storing("storing brug", "brug {brug} is gestoord", f.BRUG),
    _storing("storing rijrichting", "de rijrichting op spoor {spoor} is gestoord", f.PROTECTED_LINE),
    _storing("storing vrijgave rangeren", "de vrijgave rangeren van gebied {gebied} is gestoord", f.GEBIED),
    _storing("storing stroomvoorziening", "de stroomvoorziening is gestoord"),
    _storing("storing aarde", "het lampje Aarde brandt[; daaraan vooraf ging: {na}]", f.AFTER.optional),
    _storing("storing codegever", "het lampje Codegever brandt"),
    _storing("storing CVL", "de CVL is gestoord, bij {plaats}", f.CVL_PLACE),
    _storing(
        "storing vasthouding",
        "wisselstraatvasthouding {vasthouding} is gestoord[; het zegel is {zegel}]",
        f.VASTHOUDING,
        Field("zegel", ("verbroken", "heel"), required=False),
    ),
)
PROGRESS = Form("stand van zaken", "Hoe staat het met de monteur?")

HOLD_BACK = Form("treinen ophouden", "Stuur mij tot nader bericht geen treinen.", "Ik houd de treinen op.")
SEND_AGAIN = Form("treinen sturen", "U kunt mij weer treinen sturen.", "Ik stuur weer treinen.")
WRONG_LINE = Form(
    "verkeerd spoor",
    "Trein {trein} komt over verkeerd spoor {spoor} naar u toe.",
    "Trein {trein} over verkeerd spoor {spoor}; ik stuur daar niets overheen.",
    (f.TREIN, f.LINE),
)
NEXT_TRAIN = Form("volgende trein", "Welke trein krijg ik als eerste van u?")

CONTRACT = Form(
    "werkcontract",
    "Wij maken het werkcontract op voor de revisie van wissel {wissel}.",
    "Werkcontract voor wissel {wissel} opgemaakt.",
    (f.WISSEL,),
)
CLAMP = Form(
    "klemmen",
    "Klem en sluit wissel {wissel}[ in de stand {stand}].",
    "Ik klem en sluit wissel {wissel}[ in de stand {stand}].",
    (f.WISSEL, f.STAND.optional),
)
DISCONNECT = Form(
    "ontkoppelen",
    "U mag wissel {wissel} nu ontkoppelen[, {kastje} schakelkastje]. De tijd gaat op het werkcontract.",
    "Tijd genoteerd. Ik ontkoppel wissel {wissel}[, {kastje} schakelkastje].",
    (f.WISSEL, Field("kastje", ("met", "zonder"), required=False)),
)
MODEL_5028 = Form(
    "model 5028",
    "Wij paraferen in model 5028: schakelkastje van wissel {wissel} {dienst}.",
    "Geparafeerd: schakelkastje van wissel {wissel} {dienst}.",
    (f.WISSEL, Field("dienst", (f.IN_SERVICE, f.OUT_OF_SERVICE))),
)
SWITCH = Form(
    "schakelaar",
    "Leg de schakelaar van het schakelkastje bij wissel {wissel} in de stand {schakelaar}.",
    "Schakelaar bij wissel {wissel} naar {schakelaar}.",
    (f.WISSEL, f.SCHAKELAAR),
)
LAMP_OUT = Form(
    "lampje gedoofd",
    "Het wisselcontrolelampje van wissel {wissel} is gedoofd.",
    "Lampje van wissel {wissel} gedoofd.",
    (f.WISSEL,),
)
CONSULT = Form(
    "overleg",
    "Ik wil wissel {wissel} laten {over}. Gaat u akkoord?",
    fields=(f.WISSEL, Field("over", ("omleggen", "berijden"))),
)
THROW = Form(
    "omleggen",
    "Schakelaar op 0; daarna wissel {wissel} ontklemmen, in de stand {stand} leggen en klemmen, "
    "en de schakelaar in die stand.",
    "Schakelaar op 0, wissel {wissel} naar {stand}, klemmen, schakelaar in die stand.",
    (f.WISSEL, f.STAND),
)
UNCLAMP = Form("ontklemmen", "Ontklem wissel {wissel}.", "Ik ontklem wissel {wissel}.", (f.WISSEL,))
RECONNECT = Form(
    "aankoppelen",
    "Herstel bij wissel {wissel} het verband tussen de wisselsteller en de relais.",
    "Ik koppel wissel {wissel} weer aan.",
    (f.WISSEL,),
)
TEST = Form("beproeven", "Wij beproeven wissel {wissel}.", "Wij beproeven wissel {wissel}.", (f.WISSEL,))
SIGN_OFF = Form(
    "gereedmelding",
    "Wij paraferen de gereedmelding van wissel {wissel} op het werkcontract.",
    "Gereedmelding van wissel {wissel} geparafeerd.",
    (f.WISSEL,),
)

ORDERS: dict[str, tuple[Form, ...]] = {
    MACHINIST: (
        *(WHERE, WAIT, STS, road.LASTGEVING, local.WRONG_LINE_ORDER, STOP_SHORT, GO_ON, STOP, TURN_BACK),
        *(OCCUPIED, local.SHUNT, local.COUPLE, local.AS_TRAIN, FREE_TEXT),
    ),
    CSP: (*STORINGEN, PROGRESS, FREE_TEXT),
    FUNCTIONARIS: (
        *(INSPECT_SECTION, INSPECT_WISSEL, road.INSPECT, CRANK, CLAMP_END, UNCLAMP_END),
        *(local.UNLOCK, local.THROW_BY_HAND, local.LOCK, WHERE, FREE_TEXT),
    ),
    RANGEERDER: (
        *(order for order, _ in local.JOBS),
        *(local.MAY_SHUNT, local.END_SHUNTING, local.UNLOCK, local.THROW_LOCALLY, local.LOCK, FREE_TEXT),
    ),
    BRUGWACHTER: (local.OPEN_BRIDGE, local.CLOSE_BRIDGE, FREE_TEXT),
    POLITIE: (road.GUARD, road.STAND_DOWN, FREE_TEXT),
    POST: (
        *(NEXT_TRAIN, HOLD_BACK, SEND_AGAIN, WRONG_LINE, road.PASS_ON, road.STOP_PASSING_ON),
        *(local.WHICH_DIRECTION, local.TURN_LINE, local.GIVE_LINE, local.SWITCH_OFF, local.PILOT, FREE_TEXT),
    ),
    ALW: (
        *(CONTRACT, CLAMP, DISCONNECT, MODEL_5028, SWITCH, LAMP_OUT, CONSULT, THROW),
        *(UNCLAMP, RECONNECT, TEST, SIGN_OFF, WAIT, FREE_TEXT),
    ),
}
