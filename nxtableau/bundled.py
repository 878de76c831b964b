"""Where the layouts, resources and manual that come with the program are."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
# A wheel carries them inside the package; a checkout has them beside it.
_ROOT = _PACKAGE / "_bundled" if (_PACKAGE / "_bundled").is_dir() else _PACKAGE.parent

LAYOUTS = _ROOT / "layouts"
RESOURCES = _ROOT / "resources"
MANUAL = _ROOT / "docs"
