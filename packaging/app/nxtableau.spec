# For PyInstaller, started by shipping/frozen.py in the folder that it has staged.
import os
import sys
from pathlib import Path

site = Path("site").resolve()
sys.path[:0] = [str(Path(SPECPATH).parent), str(site)]

from shipping import frozen, icons, licences, trimming

found = Analysis(
    ["launch.py"],
    pathex=[str(site)],
    datas=[(str(site / "nxtableau" / "_bundled"), "nxtableau/_bundled")],
    hiddenimports=frozen.modules(),
    excludes=trimming.UNUSED_MODULES,
)
files = [entry for entry in found.binaries + found.datas if trimming.is_wanted(*entry[:2])]
code = PYZ(found.pure)
icon = str(icons.write(Path("icons").resolve()))


def program(name, **options):
    return EXE(code, found.scripts, exclude_binaries=True, name=name, upx=False, **options)


app = Path(DISTPATH, "nxtableau")
if os.name == "nt":
    # A prompt takes .com before .exe, so `nxtableau` typed there is the one that can print.
    window, console = program("nxtableau", console=False, icon=icon), program("console", icon=icon)
    COLLECT(window, console, files, name=app.name, upx=False)
    (app / "console.exe").rename(app / "nxtableau.com")
else:
    COLLECT(program("nxtableau"), files, name=app.name, upx=False)
    (app / "nxtableau-window").symlink_to("nxtableau")
licences.write(app / "licences", [entry[1] for entry in files + found.pure + found.scripts])
