"""Wraps the Linux app in a Debian package."""

import os
import shutil
from pathlib import Path

from shipping.tools import PACKAGING, ROOT, VERSION, output, run, say

HOME = "opt/nxtableau"
_DESCRIPTION = """signaller's trainer for Dutch NX signal boxes
 Panels, trains, faults and exercises on a simulated relay network, for
 trainee treindienstleiders and their instructors."""


def package(app: Path, work: Path) -> Path:
    say("Making the Debian package")
    tree = work / "debian" / "nxtableau"
    shutil.copytree(app, tree / HOME, symlinks=True, copy_function=os.link)
    _join_desktop(tree / "usr", work / "icons")
    architecture = output("dpkg", "--print-architecture")
    # The field is compulsory. Whoever publishes a package names themselves, in Debian's usual way.
    maintainer, address = os.environ.get("DEBFULLNAME", "not named"), os.environ.get("DEBEMAIL")
    (tree / "DEBIAN").mkdir()
    fields = {
        "Package": "nxtableau",
        "Version": VERSION,
        "Architecture": architecture,
        "Maintainer": f"{maintainer} <{address}>" if address else maintainer,
        "Installed-Size": output("du", "-sk", tree).split()[0],
        "Depends": f"{_libraries(tree, work)}, fonts-dejavu-core",
        "Recommends": "shared-mime-info, hicolor-icon-theme",
        "Section": "education",
        "Priority": "optional",
        "Description": _DESCRIPTION,
    }
    (tree / "DEBIAN" / "control").write_text("".join(f"{k}: {v}\n" for k, v in fields.items()), "utf-8")
    run("chmod", "-R", "u=rwX,go=rX", tree)
    deb = work / f"nxtableau_{VERSION}_{architecture}.deb"
    run("dpkg-deb", "--root-owner-group", "-Zxz", "-z3", "--build", tree, deb)
    return deb


def _join_desktop(usr: Path, icons: Path) -> None:
    copies = {
        "applications/nxtableau.desktop": PACKAGING / "linux" / "nxtableau.desktop",
        "mime/packages/nxtableau.xml": PACKAGING / "linux" / "nxtableau.xml",
        "icons/hicolor/scalable/apps/nxtableau.svg": ROOT / "resources" / "icons" / "nxtableau.svg",
        "doc/nxtableau/copyright": usr.parent / HOME / "licences" / "README.txt",
    }
    copies |= {f"icons/hicolor/{png.stem}x{png.stem}/apps/nxtableau.png": png for png in icons.glob("*.png")}
    for place, source in copies.items():
        (usr / "share" / place).parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(source, usr / "share" / place)
    (usr / "share/doc/nxtableau/licences").symlink_to(f"/{HOME}/licences")
    (usr / "bin").mkdir()
    for name in ("nxtableau", "nxtableau-window"):
        (usr / "bin" / name).symlink_to(f"/{HOME}/{name}")


def _libraries(tree: Path, work: Path) -> str:
    """The packages, with their least versions, of all that the app links to and does not hold."""
    binaries = [path for path in (tree / HOME).rglob("*.so*") if not path.is_symlink()]
    own = {f"-l{path.parent}" for path in binaries}
    (work / "debian" / "control").write_text("Source: nxtableau\n\nPackage: nxtableau\nArchitecture: any\n")
    options = ("-O", "--warnings=0", "--ignore-missing-info", *sorted(own))
    return output("dpkg-shlibdeps", *options, tree / HOME / "nxtableau", *binaries, cwd=work).partition("=")[
        2
    ]
