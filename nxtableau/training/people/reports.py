"""What the people can say to the treindienstleider, by their role."""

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
from nxtableau.training.people.orders import FREE_TEXT

CANNOT = Form("kan niet", "Dat gaat niet: {reden}.", "Begrepen.", (Field("reden"),))

AT_SIGNAL = Form(
    "staat voor sein",
    "Trein {nummer} staat voor {beeld} sein {sein}.",
    "Trein {nummer} voor sein {sein}, begrepen.",
    (f.SEIN, Field("beeld", ("stoptonend", "gedoofd", "wit"))),
)
WAITING = Form(
    "wacht op opdracht",
    "Trein {nummer} staat stil en wacht op uw opdracht[ of op sein {sein}].",
    "Trein {nummer} wacht, begrepen.",
    (f.SEIN.optional,),
)
BLOCKED = Form(
    "kan niet verder",
    "Trein {nummer} staat voor {obstakel} en kan niet verder.",
    "Trein {nummer} staat voor {obstakel}, begrepen.",
    (Field("obstakel"),),
)
POSITION = Form(
    "positie",
    "Trein {nummer} {beweging}[ in sectie {sectie}][, vóór sein {sein}].",
    "Begrepen.",
    (Field("beweging", ("staat stil", "rijdt")), f.SECTIE.optional, f.SEIN.optional),
)
OVERRUN = Form(
    "sein voorbijgereden",
    "Trein {nummer} is stoptonend sein {sein} voorbijgereden. Ik stop en wacht op opdracht.",
    "Trein {nummer} voorbij stoptonend sein {sein}, begrepen.",
    (f.SEIN,),
)
RAN_THROUGH = Form(
    "wissel opengereden",
    "Trein {nummer} heeft wissel {wissel} opengereden. Ik stop en wacht op opdracht.",
    "Wissel {wissel} opengereden, begrepen.",
    (f.WISSEL_END,),
)
ACCIDENT = Form(
    "ongeval",
    "Alarm! Trein {nummer} is {aard}[ op wissel {wissel}][ bij de open brug {brug}].",
    "Trein {nummer} is {aard}, begrepen.",
    (Field("aard", ("ontspoord", "in botsing gekomen")), f.WISSEL_END.optional, f.BRUG.optional),
)
NO_WIRE = Form(
    "geen bovenleiding",
    "Trein {nummer} is elektrisch en is naar een spoor zonder bovenleiding geleid.",
    "Trein {nummer} zonder bovenleiding, begrepen.",
)
UNRELIABLE = Form(
    "detectie onbetrouwbaar",
    "Trein {nummer} brengt het geïsoleerde spoor niet met zekerheid in werking.",
    "Op de bezetmelding van trein {nummer} mag ik niet vertrouwen, begrepen.",
)
LIE = Form(
    "wisselstand",
    "Wissel {wissel} ligt {stand}[, naar {richting}][; het is {gebrek}][; het is {klem}].",
    "Wissel {wissel} ligt {stand}, begrepen.",
    (
        *(f.WISSEL_END, f.FOUND, f.RICHTING),
        Field("gebrek", ("opengereden", "versperd"), required=False),
        Field("klem", ("geklemd",), required=False),
    ),
)

SECTION_CLEAR = Form(
    "sectie vrij",
    "Sectie {sectie} is vrij, onbelemmerd en veilig berijdbaar.[ De spoorstaven zijn {staven}.]",
    "Sectie {sectie} vrij en berijdbaar, begrepen.",
    (f.SECTIE, Field("staven", ("roestig",), required=False)),
)
SECTION_OCCUPIED = Form(
    "sectie bezet",
    "Sectie {sectie} is bezet door {voertuig}.",
    "Sectie {sectie} is bezet, begrepen.",
    (f.SECTIE, Field("voertuig")),
)
SECTION_UNSAFE = Form(
    "sectie onberijdbaar",
    "Sectie {sectie} is vrij, maar niet veilig berijdbaar: wissel {wissel} sluit niet aan.",
    "Sectie {sectie} niet berijdbaar, begrepen.",
    (f.SECTIE, f.WISSEL_END),
)
CRANKED = Form(
    "gekrukt",
    "Wissel {wissel} is gekrukt en ligt {stand}[, naar {richting}]. De kruk is eruit.",
    "Wissel {wissel} gekrukt naar {stand}, begrepen.",
    (f.WISSEL_END, f.STAND, f.RICHTING),
)
CLAMPED = Form(
    "geklemd",
    "Wissel {wissel} is geklemd en gesloten in de stand {stand}[, naar {richting}]."
    "[ De schakelaar ligt in de stand {schakelaar}.]",
    "Wissel {wissel} {stand} geklemd, begrepen.",
    (f.ANY_WISSEL, f.STAND, f.RICHTING, f.SCHAKELAAR.optional),
)
UNCLAMPED = Form(
    "ontklemd", "Wissel {wissel} is ontklemd.", "Wissel {wissel} ontklemd, begrepen.", (f.ANY_WISSEL,)
)
WHEREABOUTS = Form(
    "positie",
    "Ik ben {bezig} {plaats}.",
    "Begrepen.",
    (Field("bezig", ("bij", "onderweg naar", "aan het werk bij")), Field("plaats")),
)

TECHNICIAN = Form(
    "monteur",
    "De monteur is {monteur}.[ Hij is er over ongeveer {minuten} min.]",
    fields=(Field("monteur", ("onderweg", "aan het werk", "niet opgeroepen")), Field("minuten").optional),
)
MENDED = Form(
    "storing verholpen",
    "De storing aan {onderdeel} is verholpen.[ De oorzaak zat in {oorzaak}.]",
    "Storing aan {onderdeel} verholpen, begrepen.",
    (Field("onderdeel"), Field("oorzaak").optional),
)
NOTHING_FOUND = Form(
    "niets gevonden",
    "De monteur heeft aan {onderdeel} niets gevonden.",
    "Niets gevonden aan {onderdeel}, begrepen.",
    (Field("onderdeel"),),
)

OFFER = Form(
    "trein aanbieden",
    "Ik heb trein {trein} voor u[ om {tijd}][ over spoor {spoor}][, naar {naar}]"
    "[, {assen} assen][, {tractie}].",
    "Trein {trein}, begrepen.",
    (
        *(f.TREIN, Field("tijd").optional, f.LINE.optional, Field("naar").optional, Field("assen").optional),
        Field("tractie", ("elektrisch", "diesel"), required=False),
    ),
)
DELAY = Form(
    "vertraging",
    "Trein {trein} heeft {minuten} min vertraging.",
    "Trein {trein} plus {minuten}, begrepen.",
    (f.TREIN, Field("minuten")),
)
NO_TRAIN = Form("geen trein", "Ik heb voorlopig geen trein voor u.", "Begrepen.")
UNDER_WAY = Form(
    "trein onderweg",
    "Let op: trein {trein} is al over spoor {spoor} naar u onderweg.",
    "Trein {trein} is al onderweg, begrepen.",
    (f.TREIN, f.LINE),
)


def _about(name: str, wording: str, echo: str = "", *more: Field) -> Form:
    return Form(name, wording, echo, (f.WISSEL, *more))


ASKS_TO_START = _about(
    "overleg ontkoppelen",
    "Ik kom wissel {wissel} reviseren volgens de TSO. Wanneer kan ik het ontkoppelen?",
    "Revisie van wissel {wissel}, u hoort van mij.",
)
ASKS_TO_UNCLAMP = _about(
    "overleg ontklemmen",
    "Voor het werk moet wissel {wissel} ontklemd worden. Wanneer kan dat?",
    "Wissel {wissel} ontklemmen, u hoort van mij.",
)
ASKS_FOR_ZERO = _about(
    "overleg nulstand",
    "De beweging is over wissel {wissel}. Kan de schakelaar naar de nulstand?",
    "Nulstand bij wissel {wissel}, u hoort van mij.",
)
ASKS_TO_TEST = _about(
    "overleg beproeven",
    "Het werk aan wissel {wissel} is klaar. Wanneer kunnen wij het aankoppelen en beproeven?",
    "Wissel {wissel} is klaar voor beproeving, u hoort van mij.",
)
AGREED = _about("akkoord", "Akkoord, wat mij betreft kunt u wissel {wissel} laten {over}.", "", Field("over"))
DISCONNECTED = _about(
    "ontkoppeld",
    "Wissel {wissel} is ontkoppeld."
    "[ Het schakelkastje ({kastje}) is aangesloten en gecontroleerd, en staat op 0.]"
    "[ Het is {stand} geklemd en mag voorzichtig worden bereden.]",
    "Wissel {wissel} ontkoppeld, begrepen.",
    Field("kastje", ("links-rechts", "normaal-omgelegd"), required=False),
    f.STAND.optional,
)
SWITCHED = _about(
    "schakelaar", "De schakelaar bij wissel {wissel} ligt in de stand {schakelaar}.", "", f.SCHAKELAAR
)
RECONNECTED = _about(
    "aangekoppeld",
    "Wissel {wissel} is weer met de relais verbonden.",
    "Wissel {wissel} aangekoppeld, begrepen.",
)
WATCHING = _about("sleutel omleggen", "Ik sta erbij. Leg wissel {wissel} met de sleutel om, en daarna terug.")
TEST_PASSED = _about(
    "beproeving geslaagd",
    "De beproeving van wissel {wissel} is geslaagd. Ik meld het werk gereed.",
    "Beproeving van wissel {wissel} geslaagd, begrepen.",
)
TEST_FAILED = _about(
    "beproeving niet geslaagd",
    "De beproeving van wissel {wissel} is niet geslaagd[: {reden}].",
    "Beproeving van wissel {wissel} niet geslaagd, begrepen.",
    Field("reden").optional,
)
RUSTY = Form(
    "roest",
    "De spoorstaven in sectie {sectie} zijn niet ontroest. Vertrouw daar niet op de bezetmelding.",
    "Sectie {sectie} niet ontroest, begrepen.",
    (f.SECTIE,),
)
DERUSTED = Form(
    "ontroest", "De spoorstaven in sectie {sectie} zijn ontroest.", "Sectie {sectie} ontroest.", (f.SECTIE,)
)
TRACK_CLOSED = Form(
    "spoor buiten dienst",
    "Spoor {spoor} is vanaf nu buiten dienst.",
    "Spoor {spoor} buiten dienst, begrepen.",
    (f.SPOOR,),
)
TRACK_OPEN = Form(
    "spoor in dienst",
    "Spoor {spoor} is weer in dienst.",
    "Spoor {spoor} weer in dienst, begrepen.",
    (f.SPOOR,),
)

_OWN: dict[str, tuple[Form, ...]] = {
    MACHINIST: (
        AT_SIGNAL,
        WAITING,
        BLOCKED,
        POSITION,
        LIE,
        OVERRUN,
        RAN_THROUGH,
        ACCIDENT,
        NO_WIRE,
        UNRELIABLE,
        local.NO_WRONG_LINE_ORDER,
        road.FAULTY,
    ),
    CSP: (TECHNICIAN, MENDED, NOTHING_FOUND),
    FUNCTIONARIS: (
        SECTION_CLEAR,
        SECTION_OCCUPIED,
        SECTION_UNSAFE,
        LIE,
        CRANKED,
        CLAMPED,
        UNCLAMPED,
        WHEREABOUTS,
        *(local.ASKS_TO_UNLOCK, local.UNLOCKED, local.LOCKED, road.FAULTY, road.IN_ORDER),
    ),
    RANGEERDER: (
        *(wish for _, wish in local.JOBS),
        *(local.ASKS_TO_SHUNT, local.ASKS_TO_UNLOCK, local.SHUNTED, local.HANDED_BACK, local.LOCKED, LIE),
    ),
    BRUGWACHTER: (local.ASKS_TO_OPEN, local.BRIDGE_CLOSED),
    POLITIE: (road.ON_GUARD, road.FAULTY, road.IN_ORDER),
    POST: (OFFER, DELAY, NO_TRAIN, UNDER_WAY, local.DIRECTION, local.ASKS_FOR_LINE, road.FAULTY),
    ALW: (
        *(ASKS_TO_START, ASKS_TO_UNCLAMP, ASKS_FOR_ZERO, ASKS_TO_TEST, AGREED, CLAMPED, UNCLAMPED),
        *(DISCONNECTED, SWITCHED, RECONNECTED, WATCHING, TEST_PASSED, TEST_FAILED),
        *(RUSTY, DERUSTED, TRACK_CLOSED, TRACK_OPEN),
    ),
}
REPORTS = {role: (FREE_TEXT, *forms, CANNOT) for role, forms in _OWN.items()}
