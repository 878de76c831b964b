"""A BVS as plain text, and as HTML that both a browser and Qt can print."""

import textwrap
from html import escape

from nxtableau.files.bvs.content import Block, Bvs, Picture, Table

_WIDTH = 100
_WIDEST_COLUMN = 60
_STYLE = """
body { color: #1b1f23; background-color: #ffffff; font-family: 'Segoe UI', 'DejaVu Sans', sans-serif; }
h1, h2 { color: #1d3f66; }
h2 { margin-top: 14px; margin-bottom: 4px; }
p { margin-top: 4px; margin-bottom: 6px; }
table { border-collapse: collapse; margin-top: 6px; margin-bottom: 14px; }
th { background-color: #dbe4ee; text-align: left; }
th, td { padding: 2px 6px; border-bottom: 1px solid #c4ccd4; vertical-align: top; }
.quiet { color: #5a6570; font-weight: normal; font-size: 9pt; }
"""
_BROWSER_STYLE = """
body { max-width: 60em; margin: 2em auto; padding: 0 1em; font-size: 10pt; }
img { max-width: 100%; }
h2 { break-after: avoid; }
tr { break-inside: avoid; }
"""


def _filled(table: Table) -> list[tuple[str, ...]]:
    """The headings and the rows, without the columns that are empty throughout."""
    used = [n for n in range(len(table.headings)) if any(row[n] for row in table.rows)]
    return [tuple(row[n] for n in used) for row in (table.headings, *table.rows)]


def as_text(bvs: Bvs) -> str:
    lines = [bvs.title, "=" * len(bvs.title), *textwrap.wrap(bvs.subtitle, _WIDTH)]
    for number, chapter in enumerate(bvs.chapters, 1):
        heading = f"{number}. {chapter.title}" + (f"  [{chapter.article}]" if chapter.article else "")
        lines += ["", heading, "-" * len(heading)]
        for block in chapter.blocks:
            lines += _text_block(block)
    return "\n".join([*lines, ""])


def _text_block(block: Block) -> list[str]:
    if not isinstance(block, Table):
        return textwrap.wrap(block.instead if isinstance(block, Picture) else block, _WIDTH)
    rows = _filled(block)
    widths = [min(_WIDEST_COLUMN, max(map(len, column))) for column in zip(*rows, strict=True)]
    return ["", *(("  " + "  ".join(map(str.ljust, row, widths))).rstrip() for row in rows)]


def as_html(bvs: Bvs, pictures: str = "", *, for_browser: bool = True) -> str:
    """`pictures` is the HTML that shows the plan."""
    parts = [
        f'<!DOCTYPE html>\n<html lang="{bvs.language}"><head><meta charset="utf-8">',
        f"<title>{escape(bvs.title)}</title>",
        f"<style>{_STYLE}{_BROWSER_STYLE * for_browser}</style></head><body>",
        f'<h1>{escape(bvs.title)}</h1><p class="quiet">{escape(bvs.subtitle)}</p>',
    ]
    for number, chapter in enumerate(bvs.chapters, 1):
        article = f'<span class="quiet">&nbsp; {escape(chapter.article)}</span>'
        parts.append(f"<h2>{number}. {escape(chapter.title)} {article}</h2>")
        parts += [_html_block(block, pictures) for block in chapter.blocks]
    return "\n".join([*parts, "</body></html>\n"])


def _html_block(block: Block, pictures: str) -> str:
    if isinstance(block, Picture):
        return pictures
    if isinstance(block, str):
        return f"<p>{escape(block)}</p>"
    headings, *rows = _filled(block)
    head = "".join(f'<th align="left">{escape(heading)}</th>' for heading in headings)
    body = "\n".join("<tr>" + "".join(f"<td>{escape(cell)}</td>" for cell in row) + "</tr>" for row in rows)
    return f'<table width="100%" cellspacing="0"><thead><tr>{head}</tr></thead>\n{body}</table>'
