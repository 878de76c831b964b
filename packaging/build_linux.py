"""Builds the Linux tarball and the Debian package into dist, and tries both. Run it on Debian or Ubuntu."""

import argparse
import os
import platform
from pathlib import Path
from tempfile import TemporaryDirectory

import environment
from shipping import chroot, debian, frozen, trial
from shipping.tools import BUILD, CACHE, VERSION, deliver, need, output, require, run, say

WORK = BUILD / "linux"


def try_unpacked(name: str, app: Path) -> None:
    trial.attempt(name, [app / "nxtableau"], [app / "nxtableau-window", "--smoke-test"], app)


def try_on_bare_system(deb: Path) -> None:
    """Only the package's own dependencies are installed, so any that it forgets to name is missed."""
    base = chroot.bootstrap(platform.freedesktop_os_release()["VERSION_CODENAME"])
    with TemporaryDirectory(dir=CACHE) as folder:
        say("Installing the package on a bare system")
        root = Path(folder, "root")
        run("cp", "-a", base, root)
        inside = chroot.inside(root, BUILD)
        output(*inside, "apt-get", "-qq", "update")
        output(*inside, *chroot.APT_INSTALL, deb)
        require(not list(root.glob("usr/bin/python*")), "the package has brought in Python.")
        os.sync()  # or the timed start waits for the disk, which is still writing the chroot
        smoke = [*inside, "nxtableau-window", "--smoke-test"]
        trial.attempt("installed package", [*inside, "nxtableau"], smoke, root / debian.HOME)
        output(*inside, "dpkg", "--purge", "nxtableau")
        left = [path for top in ("opt", "usr") for path in (root / top).rglob("nxtableau*")]
        require(not left, f"removing the package leaves {left}.")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--bare", action="store_true", help="install it in a bare chroot; takes root, on Debian"
    )
    bare = parser.parse_args().bare
    need(dpkg_shlibdeps="dpkg-dev", desktop_file_validate="desktop-file-utils")
    environment.install_system_packages({"libcups.so.2": "libcups2"})
    run("desktop-file-validate", "packaging/linux/nxtableau.desktop")
    python = frozen.build_python()
    frozen.stage(python, WORK)
    app = frozen.freeze(python, WORK)
    tarball = WORK / f"nxtableau-{VERSION}-linux-{platform.machine()}.tar.gz"
    run("tar", "--owner=0", "--group=0", "-czf", tarball, app.name, cwd=WORK)
    with trial.display(), TemporaryDirectory() as folder:
        run("tar", "-xf", tarball, "-C", folder)
        try_unpacked("tarball", Path(folder, app.name))
        deb = debian.package(app, WORK)
        if bare:
            try_on_bare_system(deb)
        else:
            run("dpkg-deb", "--extract", deb, Path(folder, "deb"))
            try_unpacked("unpacked package", Path(folder, "deb", debian.HOME))
    deliver(tarball, deb)


if __name__ == "__main__":
    main()
