"""The words on a stroomloopschema, and how much room they take."""

from msgspec import Struct

from nxtableau.circuits.glossary import describe
from nxtableau.frame.bench import MECHANICAL
from nxtableau.plan import terminals
from nxtableau.relays.contacts import contacts_in
from nxtableau.training.examiner.text import Text
from nxtableau.training.relayroom.scheme import Kind, Part, Scheme
from nxtableau.training.relayroom.sight import Sight
from nxtableau.training.relayroom.stepping import interval_text

# The last words of inputs, and the states of outputs, that are English in a scenario file.
_DUTCH = {
    **{"pressed": "gedrukt", "up": "omhoog", "middle": "midden", "down": "omlaag"},
    **{"red": "rood", "yellow": "geel", "green": "groen", "white": "wit", "flashing": "knipper"},
    **{"normal": "normaal", "reverse": "omgelegd", "sounding": "klinkt", "free": "vrij"},
    **{"ringing": "luidt", "held": "vast", "bridged": "overbrugd", "energised": "bekrachtigd"},
}
_POLES = {"12V": ("B12", "N12"), "28V": ("BL28", "NL28"), terminals.HOOFDPOST_FEED: ("BL28", "NL28")}
_WIRE = Text("Gedeelde draad", "Shared wire")
_WIRE_PURPOSE = Text(
    "Een stuk van de schakeling waarvan meer circuits gebruikmaken. Zijn contacten zitten er maar één keer.",
    "A stretch of wiring that several circuits use. Its contacts are there only once.",
)
_OUTPUT = Text("Lamp, motor of melder", "Lamp, motor or sounder")
_OUTPUT_PURPOSE = Text(
    "Elke stand heeft een eigen keten. De bovenste die gesloten is, geldt.",
    "Each state has a circuit of its own. The topmost one that is closed counts.",
)
_TIMES = Text("Komt op in {pick}, valt af in {drop}.", "Picks in {pick}, drops in {drop}.")
_VITAL = Text("Veiligheidsrelais.", "Safety relay.")


class Heading(Struct, frozen=True):
    name: str
    full_name: str
    purpose: str
    facts: str


def heading(sight: Sight, owner: str, language: str) -> Heading:
    relay = sight.network.relays.get(owner)
    if relay is None:
        texts = (_WIRE, _WIRE_PURPOSE) if owner in sight.wires else (_OUTPUT, _OUTPUT_PURPOSE)
        return Heading(owner, texts[0].get(language), texts[1].get(language), "")
    entry = describe(relay)
    pick, drop = (interval_text(ms, language) for ms in (relay.timing.pick, relay.timing.drop))
    times = _TIMES.fill(pick=pick, drop=drop)
    vital = relay.vital and relay.circuit != MECHANICAL
    facts = " ".join(text.get(language) for text in ((_VITAL, times) if vital else (times,)))
    return Heading(owner, entry.name(language), entry.purpose(language), facts)


def caption(sight: Sight, part: Part, language: str) -> tuple[str, str]:
    """The text above a symbol, and the one below it."""
    if part.kind is Kind.LOAD:
        return part.source, " ".join(_word(word, language) for word in part.state.split())
    if part.kind in (Kind.CONTACT, Kind.WIRE):
        return part.source, ""
    name, _, last = part.source.rpartition(" ")
    if name.startswith("gloeidraad"):
        return "gloeidraad", _word(last, language)
    if part.kind is Kind.CONTROL and name in sight.box.desk.controls:
        return name, _word(last, language)
    line = sight.box.interlocking.cvl
    breakables = line.breakables if line else ()
    return next((each.thing for each in breakables if each.input == part.source), part.source), ""


def _word(word: str, language: str) -> str:
    return _DUTCH.get(word, word) if language == "nl" else word


def poles(sight: Sight, scheme: Scheme, chain: Part) -> tuple[str, str]:
    """The book's names for the two sides of the supply (CVL book 5.7). A shared wire has none."""
    if scheme.owner in sight.wires:
        return "", ""
    sources = [part.source for part in chain.parts[:-1] if part.source]
    sources += [c.source for name in sources if name in sight.wires for c in contacts_in(sight.wires[name])]
    supplies = [name for name in sources if name.startswith("voeding ")]
    fed = [pair for name in supplies[:1] for ending, pair in _POLES.items() if name.endswith(ending)]
    watches = len(supplies) > 2
    return fed[0] if fed and not watches else ("+", "\N{MINUS SIGN}")


def text_width(text: str, size: float) -> float:
    """Without a font at hand: enough for a wide one, such as DejaVu Sans."""
    return size * sum(map(_letter_width, text))


def _letter_width(letter: str) -> float:
    if letter in "MWmw@%" or ord(letter) > 0x24F:
        return 1.0
    if letter in " .,:;'iljIJft-()r":
        return 0.41
    return 0.76 if letter.isupper() or letter in "+&#<>=" else 0.64
