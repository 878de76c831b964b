"""A stroomloopschema for paper, as SVG, or as text."""

import re
import textwrap
from collections.abc import Iterator
from html import escape

from nxtableau.training.examiner.text import Text
from nxtableau.training.relayroom import captions, symbols
from nxtableau.training.relayroom.scheme import Current, Kind, Part, Scheme, scheme_of
from nxtableau.training.relayroom.sheet import TEXT, lay_out
from nxtableau.training.relayroom.sight import Sight
from nxtableau.training.relayroom.symbols import Ink, Label, Mark, Ring
from nxtableau.units import SECOND, clock_text

_PAGE = 1122, 793  # A4 across, in px
_MARGIN = 44
_LINE = 18
_INKS = {
    Ink.DEAD: "#222222",
    Ink.FED: "#1f63b5",
    Ink.FLOWING: "#d9480f",
    Ink.TEXT: "#000000",
    Ink.QUIET: "#555555",
    Ink.BROKEN: "#b3009b",
}
LEGEND = {
    Ink.FLOWING: Text("stroom loopt", "current flows"),
    Ink.FED: Text("onder spanning", "live, but no current"),
    Ink.DEAD: Text("spanningsloos", "dead"),
}
_WORDS = {
    "series": Text("in serie", "in series"),
    "parallel": Text("parallel", "in parallel"),
    "front": Text("frontcontact", "front contact"),
    "back": Text("backcontact", "back contact"),
    "wire": Text("gedeelde draad", "shared wire"),
    "gap": Text("niet aangesloten", "not connected"),
    "closed": Text("gesloten", "closed"),
    "open": Text("open", "open"),
    "broken": Text("defect", "broken"),
    "up": Text("op", "up"),
    "down": Text("af", "down"),
    "legend": Text("* hier loopt stroom", "* current flows here"),
}


def _moment(sight: Sight) -> str:
    now = sight.box.time_of_day()
    return f"{sight.box.plan.title}, {clock_text(now)}.{now % SECOND:03}"


def as_svg(sight: Sight, owner: str, language: str) -> bytes:
    """As it stands now, on an A4 page that grows if it must."""
    sheet = lay_out(sight, scheme_of(sight, owner), language, _PAGE[0] - 2 * _MARGIN)
    head = captions.heading(sight, owner, language)
    title = f"{head.name}  \N{EN DASH}  {head.full_name}"
    lines = textwrap.wrap(f"{head.purpose} {head.facts}".strip(), 140)
    top = _MARGIN + 36 + _LINE * len(lines)
    width = max(_PAGE[0], 2 * _MARGIN + max(sheet.block.width, round(captions.text_width(title, 18))))
    height = max(_PAGE[1], top + sheet.block.height + 2 * _MARGIN)
    body = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" '
        f'viewBox="0 0 {width} {height}" font-family="DejaVu Sans, Verdana, sans-serif" font-size="{TEXT}">',
        f"<title>{_escaped(title)}</title>",
        f'<rect width="{width}" height="{height}" fill="white"/>',
        f'<rect x="20" y="20" width="{width - 40}" height="{height - 40}" fill="none" stroke="black"/>',
        _text(_MARGIN, _MARGIN + 12, title, 'font-size="18"'),
        *(_text(_MARGIN, _MARGIN + 36 + _LINE * place, line) for place, line in enumerate(lines)),
        f'<g transform="translate({_MARGIN} {top})" stroke-linecap="round" stroke-linejoin="round">',
        *map(_element, symbols.marks(sight, sheet)),
        "</g>",
        *_legend(height - 34, language),
        _text(width - _MARGIN, height - 34, _moment(sight), 'text-anchor="end"'),
        "</svg>\n",
    ]
    return "\n".join(body).encode()


def _legend(y: int, language: str) -> Iterator[str]:
    for place, (ink, text) in enumerate(LEGEND.items()):
        x = _MARGIN + 190 * place
        yield _element(symbols.Stroke(((x, y - 4), (x + 26, y - 4)), ink))
        yield _text(x + 34, y, text.get(language))


def _escaped(text: str) -> str:
    return escape(re.sub(r"[\x00-\x1f]", " ", text))


def _text(x: float, y: float, text: str, style: str = "") -> str:
    return f'<text x="{x:g}" y="{y:g}" {style}>{_escaped(text)}</text>'


def _element(mark: Mark) -> str:
    colour = _INKS[mark.ink]
    if isinstance(mark, Label):
        return _text(mark.x, mark.y, mark.text, f'text-anchor="middle" fill="{colour}"')
    fill = colour if mark.filled else "none"
    style = f'fill="{fill}" stroke="{colour}" stroke-width="{symbols.weight(mark)}"'
    if isinstance(mark, Ring):
        return f'<circle cx="{mark.x:g}" cy="{mark.y:g}" r="{mark.radius:g}" {style}/>'
    points = " ".join(f"{x:g},{y:g}" for x, y in mark.points)
    return f'<{"polygon" if mark.filled else "polyline"} points="{points}" {style}/>'


def as_text(sight: Sight, owner: str, language: str) -> str:
    head, scheme = captions.heading(sight, owner, language), scheme_of(sight, owner)
    lines = [f"{head.name}: {head.full_name}", f"{head.purpose} {head.facts}".strip(), _moment(sight)]
    writer = _Outline(sight, scheme, language)
    for chain in scheme.chains:
        lines += ["", *writer.lines(chain, 0)]
    return "\n".join([*lines, "", _WORDS["legend"].get(language), ""])


def state_text(sight: Sight, current: Current, part: Part, language: str) -> str:
    """What a part is and how it stands: "5 RWCR, front contact: open"."""
    name = " ".join(filter(None, captions.caption(sight, part, language)))
    if part.kind is Kind.LOAD:
        is_relay = part.source in sight.network.relays
        states = ["up" if sight.is_up(part.source) else "down"] if is_relay else []
        states += ["broken"] * sight.is_stuck(part.source)
    elif part.kind is Kind.FIELD and sight.is_up(part.source) is None:
        return f"{name}: ?"
    else:
        states = ["closed" if part in current.closed else "open"]
        states += ["broken"] * sight.is_broken(part.holder, part.source)
    if part.kind in (Kind.CONTACT, Kind.WIRE):
        what = "wire" if part.kind is Kind.WIRE else "front" if part.is_front else "back"
        name += f", {_WORDS[what].get(language)}"
    return ": ".join(filter(None, (name, ", ".join(_WORDS[state].get(language) for state in states))))


class _Outline:
    def __init__(self, sight: Sight, scheme: Scheme, language: str) -> None:
        self._sight, self._language = sight, language
        self._current = Current(sight, scheme)

    def lines(self, part: Part, depth: int) -> Iterator[str]:
        if part.source:
            text = state_text(self._sight, self._current, part, self._language)
        else:
            is_gap = part.kind is Kind.PARALLEL and not part.parts
            text = _WORDS["gap" if is_gap else part.kind.value].get(self._language)
        yield f"{'*' if part in self._current.flowing else ' '} {'  ' * depth}{text}"
        for each in part.parts:
            yield from self.lines(each, depth + 1)
