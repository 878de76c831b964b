"""The `nxtableau` command. Exit status: 0 fine, 1 an expectation failed, 2 the input is wrong."""

import argparse
import gc
import io
import os
import sys
from collections.abc import Sequence
from importlib import import_module
from types import ModuleType

from nxtableau import __version__
from nxtableau.cli.status import WRONG_INPUT
from nxtableau.files.problems import BadFile
from nxtableau.names import Refused

COMMANDS = {
    "run": "run",
    "check": "check",
    "why": "why",
    "routes": "routes",
    "codes": "codes",
    "render": "render",
    "circuit": "circuit",
    "list": "listing",
    "bvs": "bvs",
    "import": "importing",
    "results": "results",
    "shift": "shift",
}


def _module(name: str) -> ModuleType:
    """Loaded on demand, so that the window does not wait for the other commands."""
    return import_module(f"nxtableau.cli.{name}")


class _WindowParser(argparse.ArgumentParser):
    def format_help(self) -> str:
        others = "".join(f"  {name:8}{_module(module).__doc__}\n" for name, module in COMMANDS.items())
        return f"{super().format_help()}\nother commands, each with its own --help:\n{others}"


def _parser(command: str | None) -> argparse.ArgumentParser:
    module = _module(COMMANDS[command] if command else "window")
    parser = (argparse.ArgumentParser if command else _WindowParser)(
        prog=f"nxtableau {command}" if command else "nxtableau",
        description=module.__doc__,
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    if not command:
        parser.add_argument("--version", action="version", version=f"nxtableau {__version__}")
    module.add_arguments(parser)
    parser.set_defaults(execute=module.execute)
    return parser


def main(argv: Sequence[str] | None = None) -> int:
    words = list(sys.argv[1:] if argv is None else argv)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")  # a console's code page lacks some letters
    command = words.pop(0) if words and words[0] in COMMANDS else None
    if command is None:
        gc.disable()  # until the window is open: nearly all that is made before then lives on
    try:
        arguments = _parser(command).parse_args(words)
        status: int = arguments.execute(arguments)
        sys.stdout.flush()
    except BadFile as bad:
        print(bad, file=sys.stderr)
        return WRONG_INPUT
    except Refused as refusal:
        print(f"nxtableau: {refusal}", file=sys.stderr)
        return WRONG_INPUT
    except BrokenPipeError:
        # The reader has had enough, as `head` does; Python's last flush must not fail again.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    except KeyboardInterrupt:
        return 130
    finally:
        if command is None:
            gc.enable()
    return status
