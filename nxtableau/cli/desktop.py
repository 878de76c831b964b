"""For starting from an icon or by a double click, where nobody sees what is printed."""

import io
from collections.abc import Sequence
from contextlib import redirect_stderr, redirect_stdout

from nxtableau.cli import main as command


def main(argv: Sequence[str] | None = None) -> int:
    """The `nxtableau` command, with its complaint in a message box."""
    printed = io.StringIO()
    try:
        with redirect_stdout(io.StringIO()), redirect_stderr(printed):
            status = command.main(argv)
    except SystemExit as leaving:  # argparse's way
        status = int(leaving.code or 0)
    if status and printed.getvalue():
        from nxtableau.gui.app import complain

        complain(printed.getvalue().strip())
    return status
