"""A small Debian in a folder, to try a build on a system that has nothing else. It takes root."""

import os
import shlex
from pathlib import Path

from shipping.tools import CACHE, emptied, need, output, require, run, say

APT_INSTALL = ("apt-get", "-qq", "install", "--no-install-recommends", "-oDpkg::Options::=--force-unsafe-io")
_DOWNLOADS = CACHE / "debs"


def bootstrap(suite: str) -> Path:
    """From the mirror that this machine uses itself."""
    need(debootstrap="debootstrap", unshare="util-linux")
    require(os.getuid() == 0, "a chroot takes root. Run this with sudo.")
    root = CACHE / suite
    if not (root / ".ready").exists():
        say(f"Installing Debian {suite} in {root}")
        mirrors = output("apt-get", "indextargets", "--format", "$(REPO_URI)", "Label: Debian").split()
        require(mirrors, "apt knows no Debian mirror. Use a Debian machine, after apt-get update.")
        _DOWNLOADS.mkdir(parents=True, exist_ok=True)
        run("debootstrap", "--variant=minbase", f"--cache-dir={_DOWNLOADS}", suite, emptied(root), mirrors[0])
        (root / ".ready").touch()
    return root


def inside(root: Path, *shared: Path, **variables: str) -> list[str]:
    """What to put before a command. The shared folders keep their paths; the mounts end with the command."""
    mounts = {path: root / path.relative_to("/") for path in (Path("/tmp/.X11-unix"), *shared)}
    mounts[_DOWNLOADS] = root / "var/cache/apt/archives"
    steps = [["mount", "-t", "proc", "proc", f"{root}/proc"], ["mount", "--rbind", "/dev", f"{root}/dev"]]
    for source, target in mounts.items():
        if source.exists():
            target.mkdir(parents=True, exist_ok=True)
            steps.append(["mount", "--bind", str(source), str(target)])
    variables |= {"PATH": "/usr/sbin:/usr/bin:/sbin:/bin", "HOME": "/root", "LANG": "C.UTF-8"}
    variables |= {"DEBIAN_FRONTEND": "noninteractive", "DISPLAY": os.environ.get("DISPLAY", "")}
    enter = shlex.join(["exec", "chroot", str(root), "env", "-i", *map("=".join, variables.items())])
    return ["unshare", "--mount", "sh", "-ec", "; ".join([*map(shlex.join, steps), f'{enter} "$@"']), "sh"]
