"""Where the apps begin."""

import sys

from nxtableau.cli import desktop, main

if __name__ == "__main__":
    if sys.argv[1:2] == ["--smoke-test"]:
        import smoke

        sys.exit(smoke.main(*sys.argv[2:]))
    from_desktop = sys.stderr is None or sys.argv[0].endswith("nxtableau-window")
    sys.exit(desktop.main() if from_desktop else main.main())
