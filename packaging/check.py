"""Installs what is missing and runs ruff, mypy, import-linter, a trial of the wheel and pytest.

Arguments go to pytest.
"""

import subprocess
import sys

import environment

CHECKS = (
    ("ruff", "check", "."),
    ("ruff", "format", "--check", "."),
    ("mypy",),
    ("lint-imports",),
    ("python", "packaging/build_wheel.py", "--check"),
    ("pytest", "-q", "--numprocesses", "auto", "--maxprocesses", "4", *sys.argv[1:]),
)

if __name__ == "__main__":
    environment.prepare("dev")
    failed = []
    for tool, *arguments in CHECKS:
        print(f"== {tool} {' '.join(arguments)}", flush=True)
        if subprocess.call([environment.SCRIPTS / tool, *arguments], cwd=environment.ROOT):
            failed.append(arguments[0] if tool == "python" else tool)
    sys.exit(f"Failed: {', '.join(failed)}" if failed else 0)
