"""Which of the files that PyInstaller finds go into the app."""

import re
from pathlib import PurePath

UNUSED_MODULES = [
    *("ssl", "_ssl", "_hashlib", "_uuid", "sqlite3", "readline", "curses", "tkinter"),
    *("setuptools", "pkg_resources", "numpy.distutils", "numpy.f2py"),
    *(f"pyqtgraph.{part}" for part in ("examples", "opengl", "jupyter", "flowchart", "canvas")),
]

_PLUGINS = re.compile(
    r"platforms/(lib)?q(xcb|windows|offscreen)\.|imageformats/(lib)?q(svg|jpeg)\.|iconengines/|printsupport/"
    r"|platforminputcontexts/lib(compose|ibus)|platformthemes/libqxdgdesktopportal"
)
# QSoundEffect plays without a media plugin, and so without FFmpeg. Nothing is drawn with OpenGL.
_UNUSED = re.compile(
    r"(lib)?(Qt6(Qml|Quick|Pdf|VirtualKeyboard|Wayland|WlShell|Egl|FFmpeg)|av(codec|format|util)"
    r"|sw(resample|scale)|opengl32sw|ssl|crypto)"
)
# The rest are on every desktop, and must be the desktop's own to suit its drivers and fonts.
_SYSTEM_LIBRARIES = re.compile(r"lib(python|ffi|bz2|xcb-(cursor|icccm|image|keysyms|render-util|util)\.)")


def is_system_library(source: str) -> bool:
    return source.startswith(("/lib", "/usr/lib")) and not re.search(r"/python3[\d.]*/", source)


def is_wanted(place: str, source: str) -> bool:
    """`place` is where the file would come in the app."""
    path = PurePath(place)
    if "PySide6" in path.parts and "plugins" in path.parts:
        return bool(_PLUGINS.search(path.as_posix()))
    if "PySide6" in path.parts and "translations" in path.parts:
        return path.name in ("qtbase_nl.qm", "qtbase_en.qm")
    if is_system_library(source):
        return bool(_SYSTEM_LIBRARIES.match(path.name))
    return path.parts[0] == "nxtableau" or not _UNUSED.match(path.name)
