"""A message is a form with its fields filled in. The window and the file checks both work from these."""

import re
from collections.abc import Callable, Iterable, Mapping
from typing import TYPE_CHECKING

from msgspec import Struct, field
from msgspec.structs import replace

from nxtableau.names import Directory, Refused, choose, key, suggestion

if TYPE_CHECKING:
    from nxtableau.training.box import Box

TRDL = "trdl"
MACHINIST = "machinist"
CSP = "csp"
POST = "post"
FUNCTIONARIS = "functionaris"
ALW = "alw"
RANGEERDER = "rangeerder"
BRUGWACHTER = "brugwachter"
POLITIE = "politie"


def role_of(party: str) -> str:
    """`machinist` for `machinist 4401`."""
    return key(party).partition(" ")[0]


class Field(Struct, frozen=True):
    """One of its `choices`, or free text if it has none. `convert` takes over the checking.

    `likely` gives the choices that fit this moment and this party, for a window to show first.
    """

    name: str
    choices: tuple[str, ...] | Callable[["Box"], Iterable[str]] | None = None
    required: bool = True
    aliases: Mapping[str, str] = field(default_factory=dict)
    convert: Callable[["Box", str], str] | None = None
    likely: Callable[["Box", str], Iterable[str]] | None = None

    @property
    def optional(self) -> "Field":
        return replace(self, required=False)

    def offered(self, box: "Box") -> list[str]:
        return list(self.choices(box) if callable(self.choices) else self.choices or ())

    def read(self, box: "Box", typed: str) -> str:
        """The proper value. Raises Refused."""
        if self.convert:
            return self.convert(box, typed)
        if self.choices is None:
            return " ".join(typed.split())
        offered = self.offered(box)
        known = Directory("", ((name, None) for name in offered), box.plan.abbreviations)
        for meant in (typed, self.aliases.get(key(typed), ""), key(typed).removeprefix(f"{self.name} ")):
            if meant in known:
                return known.find(meant)[0]
        raise Refused(f"'{typed}' will not do for '{self.name}'. {suggestion(typed, offered)}")


def fill_in(box: "Box", what: str, fields: Iterable[Field], typed: Mapping[str, str]) -> dict[str, str]:
    """The proper values, in the order of the fields. Raises Refused."""
    by_name = {one.name: one for one in fields}
    for name in typed:
        if name not in by_name:
            remedy = f"Its fields are: {', '.join(by_name)}." if by_name else "It has none: remove this one."
            raise Refused(f"'{what}' has no field '{name}'. {remedy}")
    values = {}
    for name, one in by_name.items():
        if text := typed.get(name, "").strip():
            values[name] = one.read(box, text)
        elif one.required:
            example = next(iter(one.offered(box)), "...")
            raise Refused(f"'{what}' needs '{name}'. Add a line such as '{name}: {example}' to this step.")
    return values


class Message(Struct, frozen=True):
    """To or from `party`. `echo` is how it is read back, if it is."""

    party: str
    form: str
    fields: Mapping[str, str]
    text: str
    echo: str


class Form(Struct, frozen=True):
    """In the wordings `{nummer}` is the party's train, and a part in [] goes when its field is empty."""

    name: str
    wording: str
    echo: str = ""
    fields: tuple[Field, ...] = ()

    def applies_to(self, box: "Box") -> bool:
        """False if the station lacks what it is about."""
        listed = (one for one in self.fields if one.required and one.choices and not one.convert)
        return all(one.offered(box) for one in listed)

    def message(self, party: str, **fields: str) -> Message:
        given = {name: text for name, text in fields.items() if text}
        values = {"nummer": party.partition(" ")[2], **given}
        return Message(party, self.name, given, _word(self.wording, values), _word(self.echo, values))


def _word(wording: str, values: Mapping[str, str]) -> str:
    def part(match: re.Match[str]) -> str:
        return match[1] if all(name in values for name in re.findall(r"{(\w+)}", match[1])) else ""

    return re.sub(r"{(\w+)}", lambda name: values.get(name[1], "…"), re.sub(r"\[(.*?)]", part, wording))


def find_form(forms: Iterable[Form], typed: str, what: str) -> Form:
    by_name = {form.name: form for form in forms}
    return by_name[choose(typed, by_name, what)]
