"""The window. The only package that imports Qt: it paints a tableau and sends actions."""

import builtins
from importlib import import_module

# For `from __feature__ import`, which nothing here uses, PySide hooks into importing and reads the source of
# each module that is loaded after it. That is a twentieth of the start, and the texts stay in memory.
_plain_import = builtins.__import__
import_module("PySide6.QtCore")
builtins.__import__ = _plain_import
