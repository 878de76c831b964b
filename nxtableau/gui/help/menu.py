"""The Help menu's entries for the manual."""

from functools import partial

from PySide6.QtCore import QCoreApplication
from PySide6.QtWidgets import QMenu, QWidget

from nxtableau.gui.help import pages
from nxtableau.gui.language import current_language
from nxtableau.gui.window.widgets import command

translate = QCoreApplication.translate


def add_guides(menu: QMenu, window: QWidget) -> None:
    guides = {
        pages.TRAINEE: translate("Manual", "&Trainee's guide"),
        pages.INSTRUCTOR: translate("Manual", "&Instructor's guide"),
    }
    for name, text in guides.items():
        menu.addAction(command(menu, text, partial(_show, window, name)))
    menu.addSeparator()


def _show(window: QWidget, name: str) -> None:
    from nxtableau.gui.help.viewer import Manual  # not needed for a quick start

    manual = window.findChild(Manual)
    if manual and manual.language != current_language():
        manual.setParent(None)
        manual.deleteLater()
        manual = None
    (manual or Manual(window)).open_page(name)
