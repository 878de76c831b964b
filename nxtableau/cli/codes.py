"""Prints the CVL code table that follows from a layout."""

import argparse

from nxtableau.circuits.build import build_interlocking
from nxtableau.cli import common
from nxtableau.cli.status import FINE
from nxtableau.cvl.table import CodeTable, Command, Onderpost
from nxtableau.plan.panels import PANEL_TYPES


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("layout", metavar="LAYOUT", help="a layout file, or a bundled layout")
    common.add_json_option(parser)


def execute(arguments: argparse.Namespace) -> int:
    scenario = common.open_scenario(arguments.layout)
    plan = scenario.plan
    line = build_interlocking(plan, PANEL_TYPES[scenario.panel]).cvl if plan.onderposten else None
    if arguments.json:
        common.print_json([_as_json(line.table, post) for post in line.table.posts] if line else [])
    elif line:
        print("\n\n".join(_as_text(line.table, post) for post in line.table.posts))
    else:
        print("This layout has no CVL. Give a station 'onderpost: yes' to work it remotely.")
    return FINE


def _as_text(table: CodeTable, post: Onderpost) -> str:
    lines = [f"Onderpost {table.posts.index(post) + 1}: {post.name}, code {table.code_of(post)}"]
    for command in (command for command in table.commands if command.post is post):
        coupled = f", gekoppeld seinteken, second cycle {command.subcode}" if command.subgroup else ""
        lines.append(f"  Commando {command.label}, code {command.code}{coupled}: {command.name}")
        lines += [f"    {number:2}  {element.name}" for number, element in command.elements.items()]
    for channel in (channel for channel in table.channels if channel.post is post):
        for group in channel.groups:
            where = f"channel {channel.number} ({channel.frequency} Hz)"
            lines.append(f"  Signalering {group.number}, code {group.code}, {where}")
            lines += [f"    {number:2}  {name}" for number, name in group.elements.items()]
    return "\n".join(lines)


def _as_json(table: CodeTable, post: Onderpost) -> dict[str, object]:
    return {
        "name": post.name,
        "code": table.code_of(post),
        "commando": [_command_as_json(command) for command in table.commands if command.post is post],
        "signalering": [
            {
                "code": group.code,
                "channel": channel.number,
                "elements": list(group.elements.values()),
                "numbers": list(group.elements),
            }
            for channel in table.channels
            if channel.post is post
            for group in channel.groups
        ],
    }


def _command_as_json(command: Command) -> dict[str, object]:
    return {
        "code": command.code,
        "name": command.name,
        "gekoppeld": command.subgroup is not None,
        "elements": [element.name for element in command.elements.values()],
        "numbers": list(command.elements),
    }
