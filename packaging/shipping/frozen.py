"""Makes the folder that holds nxtableau with its own Python and Qt."""

from pathlib import Path

from shipping.tools import PACKAGING, ROOT, emptied, pip, python_with, run, say

APP = PACKAGING / "app"


def pins() -> list[str]:
    lines = (APP / "requirements.txt").read_text("utf-8").splitlines()
    return [line for line in lines if line and not line.startswith("#")]


def modules() -> list[str]:
    """All of the source's, since many are imported only when they are first needed."""
    paths = (path.relative_to(ROOT).with_suffix("") for path in (ROOT / "nxtableau").rglob("*.py"))
    return sorted(".".join(path.parts).removesuffix(".__init__") for path in paths)


def build_python() -> Path:
    return python_with("app", pins())


def stage(python: str | Path, work: Path) -> None:
    """The app holds what the wheel holds."""
    pip(python, "install", "--no-deps", "--no-compile", "--target", emptied(work) / "site", ROOT)


def freeze(python: str | Path, work: Path) -> Path:
    """From what `stage` has left in `work`."""
    say("Freezing")
    places = ("--distpath", work, "--workpath", work / "pyinstaller")
    run(
        python,
        "-m",
        "PyInstaller",
        "--noconfirm",
        "--log-level=WARN",
        *places,
        APP / "nxtableau.spec",
        cwd=work,
    )
    return work / "nxtableau"
