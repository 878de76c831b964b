"""The entries for saving and rewinding in the main window's menus."""

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QCoreApplication
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMenu

from nxtableau.gui.window.shift_page import ShiftPage
from nxtableau.gui.window.widgets import command

if TYPE_CHECKING:
    from nxtableau.gui.window.main_window import MainWindow

translate = QCoreApplication.translate

_NOT_WHILE_LOOKING_BACK = ("telephone", "debrief", "desk")


def add_entries(window: "MainWindow") -> None:
    """To menus that have just been built."""
    actions, keeper, rewinder = window.menus.actions, window.keeper, window.rewinder
    if keeper.can_save and not window.debrief_is_recorded:
        menu, ask = _menu_of(actions["open"]), partial(keeper.save, ask_where=True)
        actions["save"] = command(menu, translate("Menu", "Sa&ve the shift"), keeper.save, "Ctrl+S")
        actions["save as"] = command(menu, translate("Menu", "Save the shift &as..."), ask, "Ctrl+Shift+S")
        separator = next(action for action in menu.actions() if action.isSeparator())
        menu.insertActions(separator, [actions["save"], actions["save as"]])
    if not isinstance(page := window.page, ShiftPage):
        return
    menu, do = _menu_of(actions["again"]), rewinder.come_back if window.looking_back else rewinder.look_back
    rewind = actions["rewind"] = command(menu, translate("Menu", "Re&wind"), do, "Ctrl+Z", "rewind")
    rewind.setIconVisibleInMenu(False)
    rewind.setCheckable(True)
    rewind.setChecked(window.looking_back)
    rewind.setEnabled(rewinder.is_allowed)
    rewind.setStatusTip(translate("Menu", "Look back at any moment; in an exam only after handing in."))
    menu.insertAction(actions["again"], rewind)
    page.bar.insertAction(actions["outside"], rewind)
    if window.looking_back:
        actions["outside"].setEnabled(True)
        actions["outside"].setChecked(window.outside_visible)
        for name in _NOT_WHILE_LOOKING_BACK:
            actions[name].setEnabled(False)


def _menu_of(action: QAction) -> QMenu:
    menu = action.parent()
    assert isinstance(menu, QMenu)
    return menu
