"""Gathers the licences of what an app holds. It runs in the Python that the app is made of."""

import platform
import re
import shutil
import sys
import sysconfig
from collections.abc import Iterable
from importlib import metadata
from pathlib import Path

from shipping.tools import PACKAGING, ROOT, output, require
from shipping.trimming import is_system_library

_QT = ("pyside6", "shiboken6")  # their wheels lack the text of the LGPL, which is in packaging/licences


def write(folder: Path, sources: Iterable[str]) -> None:
    """`sources` are the files that the app was made of."""
    shutil.copytree(PACKAGING / "licences", folder)
    sources = set(sources)
    parts = {f"Python {platform.python_version()}": [_python_licence()]}
    parts["Barlow Semi Condensed"] = list((ROOT / "resources" / "fonts").glob("*OFL.txt"))
    parts |= _distributions(sources) | _debian_packages(sources)
    with (folder / "README.txt").open("a", encoding="utf-8") as index:
        for name, texts in sorted(parts.items(), key=lambda part: part[0].lower()):
            index.write(f"  {name}\n")
            if not name.lower().startswith(_QT):
                require(texts, f"no licence was found for {name}.")
                joined = b"\n\n".join(text.read_bytes() for text in texts)
                (folder / f"{name.split()[0]}.txt").write_bytes(joined)


def _python_licence() -> Path:
    places = (Path(folder, "LICENSE.txt") for folder in (sys.base_prefix, sysconfig.get_path("stdlib")))
    return next(filter(Path.is_file, places))


def _distributions(sources: set[str]) -> dict[str, list[Path]]:
    used, found = set(map(Path, sources)), {}
    for each in metadata.distributions():
        files = [Path(str(file.locate())) for file in each.files or ()]
        if each.name != "nxtableau" and used.intersection(files):
            texts = [file for file in files if re.match("LICEN[CS]E|COPYING|NOTICE|CC.* legal", file.name)]
            found[f"{each.name} {each.version}"] = texts
    return found


def _debian_packages(sources: set[str]) -> dict[str, list[Path]]:
    found = {}
    for source in filter(is_system_library, sources):
        # By the end of its path, since dpkg may know /usr/lib as /lib.
        owner = output("dpkg-query", "--search", "*/" + "/".join(Path(source).resolve().parts[-2:]))
        package = owner.partition(":")[0]
        version = output("dpkg-query", "--show", "--showformat=${Version}", package)
        found[f"{package} {version}"] = [Path("/usr/share/doc", package, "copyright")]
    return found
