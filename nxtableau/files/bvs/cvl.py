"""The chapter on remote working, with the code table (Overzicht Codes)."""

from nxtableau.circuits.build import build_interlocking
from nxtableau.cvl.table import CodeTable, Onderpost
from nxtableau.files.bvs.content import Block, Chapter, Station
from nxtableau.plan.panels import PANEL_TYPES


def code_table(s: Station) -> Chapter:
    title, article = s.say("Bediening op afstand (CVL)", "Remote working (CVL)"), "II (8) - (10), (13)"
    line = build_interlocking(s.plan, PANEL_TYPES[s.plan.panel]).cvl if s.plan.onderposten else None
    if line is None:
        return Chapter(title, article, (s.say("Geen.", "None."),))
    starts = {True: s.say("met de startknop", "with the startknop"), False: s.say("vanzelf", "by themselves")}
    posts = list(zip(s.plan.onderposten, line.table.posts, strict=True))
    blocks: list[Block] = [
        s.say(
            "Het tableau toont wat het laatst is ontvangen. Wacht na het herroepen van een rijweg ten minste "
            "15 seconden voordat u een nieuwe instelt.",
            "The panel shows what was last received. After taking a route back, wait at least 15 seconds "
            "before you set another.",
        ),
        s.table(
            "Onderpost|Emplacement|Code|Sleutels en schakelaars zenden",
            "Onderpost|Station|Code|Keys and switches send",
            [(p.name, own.title, line.table.code_of(p), starts[own.startknoppen]) for own, p in posts],
        ),
    ]
    for own, post in posts:
        blocks += [
            s.say(f"Commando's naar {own.title}.", f"Commands to {own.title}."),
            _commands(s, line.table, post),
        ]
        blocks += [
            s.say(f"Signaleringen van {own.title}.", f"Indications from {own.title}."),
            _indications(s, line.table, post),
        ]
    return Chapter(title, article, tuple(blocks))


def _numbered(s: Station, names: dict[int, str]) -> str:
    return "; ".join(f"{number}: {s.plan.short(name)}" for number, name in names.items())


def _commands(s: Station, table: CodeTable, post: Onderpost) -> Block:
    rows = [
        (
            command.label,
            f"{command.code} {command.subcode}".strip(),
            command.name + " (gekoppeld seinteken)" * bool(command.subgroup),
            _numbered(s, {number: element.name for number, element in command.elements.items()}),
        )
        for command in table.commands
        if command.post is post
    ]
    return s.table("Groep|Code|Voor|Elementen", "Group|Code|For|Elements", rows)


def _indications(s: Station, table: CodeTable, post: Onderpost) -> Block:
    rows = [
        (
            f"{channel.number} ({channel.frequency} Hz)",
            str(group.number),
            group.code,
            _numbered(s, dict(group.elements)),
        )
        for channel in table.channels
        if channel.post is post
        for group in channel.groups
    ]
    return s.table("Kanaal|Groep|Code|Elementen", "Channel|Group|Code|Elements", rows)
