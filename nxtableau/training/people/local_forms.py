"""The messages about grendels, bridges, shunting and the open line, both ways."""

from nxtableau.training.people import fields as f
from nxtableau.training.people.forms import Field, Form

UNLOCK = Form(
    "ontgrendelen", "U kunt grendel {grendel} ontgrendelen.", "Ik ontgrendel {grendel}.", (f.GRENDEL,)
)
LOCK = Form(
    "grendelen",
    "Leg de wissels van grendel {grendel} normaal en grendel ze.",
    "Ik grendel {grendel} en bel terug.",
    (f.GRENDEL,),
)
_THROW = ("wissel omleggen", "Leg wissel {wissel} in de stand {stand}.", "Ik leg wissel {wissel} {stand}.")
THROW_BY_HAND = Form(*_THROW, (f.HAND_WISSEL, f.STAND))
THROW_LOCALLY = Form(*_THROW, (f.LOCAL_WISSEL, f.STAND))
ASKS_TO_UNLOCK = Form(
    "verzoek ontgrendelen",
    "Wilt u grendel {grendel} vrijgeven?",
    "Grendel {grendel}, u hoort van mij.",
    (f.GRENDEL,),
)
UNLOCKED = Form(
    "ontgrendeld", "Grendel {grendel} is ontgrendeld.", "{grendel} ontgrendeld, begrepen.", (f.GRENDEL,)
)
LOCKED = Form(
    "gegrendeld",
    "Grendel {grendel} is gegrendeld; de wissels liggen normaal.",
    "{grendel} gegrendeld, begrepen.",
    (f.GRENDEL,),
)

OPEN_BRIDGE = Form(
    "brug openen", "U kunt brug {brug} openen.", "Ik open brug {brug}, en bel als hij dicht is.", (f.BRUG,)
)
CLOSE_BRIDGE = Form("brug sluiten", "Sluit brug {brug} nu.", "Ik sluit brug {brug}.", (f.BRUG,))
ASKS_TO_OPEN = Form(
    "verzoek opening",
    "Er ligt een schip voor brug {brug}. Wanneer kan ik openen?",
    "Schip voor brug {brug}, u hoort van mij.",
    (f.BRUG,),
)
BRIDGE_CLOSED = Form(
    "brug gesloten", "Brug {brug} is gesloten en vergrendeld.", "Brug {brug} gesloten, begrepen.", (f.BRUG,)
)

MAY_SHUNT = Form(
    "rangeren toegestaan",
    "Gebied {gebied} is vrijgegeven. Leg de schakelaar in de kast op Rangeren.",
    "Ik neem gebied {gebied} over.",
    (f.GEBIED,),
)
END_SHUNTING = Form(
    "rangeren beëindigen",
    "Beëindig het rangeren: grendel alles en leg de kast op Normaal.",
    "Ik maak deze beweging af, en geef alles terug.",
)
ASKS_TO_SHUNT = Form(
    "verzoek rangeren",
    "Ik vraag vrijgave rangeren voor gebied {gebied}.",
    "Vrijgave voor gebied {gebied}, u hoort van mij.",
    (f.GEBIED,),
)
HANDED_BACK = Form(
    "kast normaal",
    "De kast van gebied {gebied} ligt op Normaal, en alles is gegrendeld.",
    "Gebied {gebied} terug, begrepen.",
    (f.GEBIED,),
)
SHUNTED = Form(
    "rangeren gereed",
    "Het rangeren met trein {trein} is gereed.[ Hij staat op spoor {spoor}.]",
    "Trein {trein} gereed, begrepen.",
    (f.TREIN, f.SPOOR.optional),
)


def _job(name: str, words: str, *fields: Field) -> tuple[Form, Form]:
    """As the treindienstleider orders it, and as the rangeerder announces it."""
    return (
        Form(name, f"Wilt u {words}?", f"Ik ga {words}.", (f.TREIN, *fields)),
        Form(f"wil {name}", f"Ik wil {words}.", "Begrepen.", (f.TREIN, *fields)),
    )


RUN_ROUND = _job(
    "omlopen", "de locomotief van trein {trein} laten omlopen[, voor de rit naar {naar}]", f.NAAR.optional
)
MOVE = _job("verplaatsen", "trein {trein} naar spoor {spoor} brengen", f.SPOOR)
SPLIT = _job(
    "splitsen",
    "trein {trein} na {meter} m splitsen, met {achterdeel} als achterste deel",
    f.METER,
    f.ACHTERDEEL,
)
JOIN = _job("combineren", "trein {trein} met trein {met} combineren", f.MET)
JOBS = (RUN_ROUND, MOVE, SPLIT, JOIN)

WRONG_LINE_ORDER = Form(
    "lastgeving VS",
    "Lastgeving voor trein {nummer}: rijd over verkeerd spoor {spoor}, op zicht.",
    "Trein {nummer} over verkeerd spoor {spoor}, op zicht.",
    (f.WRONG_LINE,),
)
NO_WRONG_LINE_ORDER = Form(
    "geen lastgeving VS",
    "Trein {nummer} is naar verkeerd spoor {spoor} geleid, zonder lastgeving. Ik stop.",
    "Trein {nummer} op verkeerd spoor, begrepen.",
    (f.WRONG_LINE,),
)
SHUNT = Form(
    "rangeren",
    "Rijd als rangeerdeel op zicht vooruit[, en stop als u geheel voorbij {voorbij} bent].",
    "Ik rangeer vooruit[ tot voorbij {voorbij}].",
    (f.VOORBIJ.optional,),
)
COUPLE = Form("aankoppelen", "Rijd op zicht tot tegen het materieel vóór u, en koppel.", "Ik ga koppelen.")
AS_TRAIN = Form(
    "verder als trein",
    "Het rangeren is klaar. U gaat verder als trein[ naar {naar}], op de seinen.",
    "Trein {nummer} gaat verder op de seinen.",
    (f.NAAR.optional,),
)

WHICH_DIRECTION = Form("rijrichting", "Hoe staat de rijrichting op spoor {spoor}?", "", (f.PROTECTED_LINE,))
TURN_LINE = Form(
    "rijrichting keren",
    "Stel de rijrichting op spoor {spoor} naar mij in, en houd die zo.",
    "Rijrichting op spoor {spoor} naar u.",
    (f.PROTECTED_LINE,),
)
GIVE_LINE = Form(
    "rijrichting teruggeven",
    "Ik heb een trein voor spoor {spoor}. Laat de rijrichting aan mij.",
    "Spoor {spoor} is voor u; ik stuur niets tot uw trein hier is.",
    (f.PROTECTED_LINE,),
)
SWITCH_OFF = Form(
    "rijrichting uitschakelen",
    "Schakel de rijrichting voor links rijden op spoor {spoor} uit.",
    "Ik schakel de rijrichting op spoor {spoor} uit.",
    (f.PROTECTED_LINE,),
)
PILOT = Form(
    "sturen met lastgeving",
    "De rijrichting op spoor {spoor} is uitgeschakeld. Stuur uw treinen met een lastgeving.",
    "Over spoor {spoor} stuur ik met een lastgeving.",
    (f.PROTECTED_LINE,),
)
DIRECTION = Form(
    "rijrichting",
    "De rijrichting op spoor {spoor} staat {richting}.[ Het spoor is {baan}.]",
    "Begrepen.",
    (
        f.PROTECTED_LINE,
        Field("richting", ("naar u", "naar mij", "niet ingesteld")),
        Field("baan", ("vrij", "bezet"), required=False),
    ),
)
ASKS_FOR_LINE = Form(
    "verzoek rijrichting",
    "Trein {trein} wacht bij mij. Wilt u de rijrichting op spoor {spoor} terugleggen?",
    "Rijrichting op spoor {spoor}, u hoort van mij.",
    (f.TREIN, f.PROTECTED_LINE),
)
