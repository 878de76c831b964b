"""Brings the Dutch catalogues up to date with the source, and compiles them.

Run it after changing an interface text, fill in the unfinished entries of the .ts file, and run it again.
Each subpackage of nxtableau/gui has a catalogue of its own; name some to do only those.
"""

import subprocess
import sys
import sysconfig
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
GUI = ROOT / "nxtableau" / "gui"
CATALOGUES = ROOT / "resources" / "translations"


def areas() -> list[str]:
    return sorted(path.parent.name for path in GUI.glob("*/__init__.py"))


def _tool(name: str, *arguments: str | Path) -> None:
    subprocess.run(
        [Path(sysconfig.get_path("scripts")) / f"pyside6-{name}", "-silent", *arguments], check=True
    )


def update(area: str, folder: Path = CATALOGUES) -> None:
    catalogue = folder / f"{area}_nl.ts"
    sources = sorted((GUI / area).rglob("*.py"))
    _tool(
        "lupdate", "-no-obsolete", "-locations", "none", "-target-language", "nl", *sources, "-ts", catalogue
    )
    _tool("lrelease", catalogue, "-qm", catalogue.with_suffix(".qm"))


if __name__ == "__main__":
    for name in sys.argv[1:] or areas():
        update(name)
