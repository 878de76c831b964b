"""Installs what is missing and starts nxtableau with the arguments given."""

import subprocess
import sys

import environment

if __name__ == "__main__":
    environment.prepare()
    try:
        sys.exit(subprocess.call([environment.PYTHON, "-m", "nxtableau", *sys.argv[1:]]))
    except KeyboardInterrupt:
        sys.exit(130)
