"""The look of everything round the panel: dark and quiet, so that the lamps draw the eye."""

from functools import cache

from PySide6.QtGui import QColor, QIcon, QPalette
from PySide6.QtWidgets import QApplication

from nxtableau import bundled

WINDOW = "#20262c"
BASE = "#171c21"
RAISED = "#2d353d"
LINE = "#414b55"
TEXT = "#e6e9ec"
QUIET = "#9ca8b3"
DISABLED = "#66717b"
ACCENT = "#f2c14e"
SELECTED = "#35597d"
ALARM = "#ff8a7a"
GOOD = "#8fd6a0"

_STYLE = f"""
QMainWindow::separator, QSplitter::handle {{ background: {WINDOW}; width: 6px; height: 6px; }}
QMainWindow::separator:hover, QSplitter::handle:hover {{ background: {LINE}; }}
QMenuBar {{ background: {BASE}; }}
QMenuBar::item {{ padding: 4px 10px; background: transparent; }}
QMenuBar::item:selected {{ background: {SELECTED}; }}
QMenu {{ background: {RAISED}; border: 1px solid {LINE}; padding: 4px; }}
QMenu::item {{ padding: 4px 20px 4px 8px; }}
QMenu::item:selected {{ background: {SELECTED}; }}
QMenu::item:disabled {{ color: {QUIET}; }}
QMenu::separator {{ background: {LINE}; height: 1px; margin: 4px 6px; }}
QMenu::indicator, QCheckBox::indicator {{ width: 11px; height: 11px; margin-left: 3px;
    border: 1px solid {QUIET}; border-radius: 2px; }}
QMenu::indicator:exclusive {{ border-radius: 6px; }}
QMenu::indicator:checked, QCheckBox::indicator:checked {{ background: {ACCENT}; border-color: {ACCENT}; }}
QToolBar {{ background: {WINDOW}; border: none; padding: 3px 6px; spacing: 3px; }}
QToolBar::separator {{ background: {LINE}; width: 1px; margin: 6px; }}
QToolBar QToolButton {{ border: 1px solid transparent; border-radius: 4px; padding: 4px 5px; }}
QToolBar QToolButton:hover {{ background: {RAISED}; }}
QToolBar QToolButton:checked {{ background: {SELECTED}; }}
QToolBar QToolButton:focus {{ border-color: {ACCENT}; }}
QToolButton#qt_toolbar_ext_button {{ padding: 0; margin: 8px 0; background: {QUIET}; }}
QDialogButtonBox {{ dialogbuttonbox-buttons-have-icons: 0; }}
QFileDialog QToolButton {{ background: {QUIET}; border-radius: 4px; padding: 3px; }}
QFileDialog QToolButton:disabled {{ background: {LINE}; }}
QPushButton {{ background: {RAISED}; border: 1px solid {LINE}; border-radius: 4px; padding: 5px 12px; }}
QPushButton:hover, QPushButton:checked {{ background: {SELECTED}; }}
QPushButton:focus {{ border-color: {ACCENT}; }}
QPushButton:disabled {{ background: {WINDOW}; color: {DISABLED}; border-color: {RAISED}; }}
QPushButton[role="main"]:enabled {{ background: {ACCENT}; color: {BASE}; border: 1px solid {ACCENT};
    font-weight: bold; }}
QPushButton[role="main"]:hover {{ background: #ffd776; }}
QPushButton[role="main"]:focus {{ border: 1px solid white; }}
QTreeView, QListView, QPlainTextEdit, QTextBrowser[role="sheet"] {{ border: 1px solid {RAISED};
    border-radius: 4px; }}
QTreeView:focus, QListView:focus, QPlainTextEdit:focus {{ border-color: {QUIET}; }}
QTreeView::item {{ padding: 2px 4px; }}
QTreeView::item:selected {{ background: {SELECTED}; }}
QHeaderView::section {{ background: {BASE}; color: {QUIET}; border: none;
    border-bottom: 1px solid {RAISED}; padding: 3px 6px 3px 7px; }}
TrainList::item {{ padding: 2px 1px; }}
TrainList QHeaderView::section {{ padding: 3px 2px 3px 4px; }}
QTabBar {{ qproperty-drawBase: 0; }}
QTabWidget::pane {{ border: none; border-top: 1px solid {RAISED}; }}
QTabBar::tab {{ background: transparent; color: {QUIET}; padding: 5px 10px;
    border-bottom: 2px solid transparent; }}
QTabBar::tab:selected {{ color: {TEXT}; border-bottom-color: {ACCENT}; }}
QTabBar::tab:focus {{ background: {RAISED}; }}
QStatusBar {{ background: {BASE}; }}
QStatusBar::item {{ border: none; }}
QToolTip {{ background: {RAISED}; color: {TEXT}; border: 1px solid {LINE}; padding: 4px; }}
QLabel[role="quiet"] {{ color: {QUIET}; }}
QLabel[role="heading"] {{ color: {ACCENT}; font-weight: bold; }}
QLabel[role="alarm"] {{ color: {ALARM}; }}
QLabel[role="passed"], QLabel[role="failed"] {{ color: {BASE}; background: {GOOD}; border-radius: 6px;
    padding: 6px 18px; font-size: 15pt; font-weight: bold; }}
QLabel[role="failed"] {{ background: {ALARM}; }}
QLabel[role="subject"] {{ font-size: 15pt; font-weight: bold; }}
QLabel[role="title"] {{ font-size: 26pt; font-weight: bold; }}
QLabel[role="clock"] {{ background: #0d1013; color: {ACCENT}; border-radius: 4px; padding: 1px 10px;
    font-family: "DejaVu Sans Mono", Consolas, monospace; font-size: 16pt; font-weight: bold; }}
QLabel[role="sign"] {{ background: {ACCENT}; color: {BASE}; border-radius: 4px; padding: 0 8px;
    margin: 3px 0; font-weight: bold; }}
QFrame[role="card"] {{ background: {RAISED}; border-left: 4px solid {ACCENT}; }}
QFrame[role="card"] QLabel {{ font-size: 11pt; }}
QFrame[role="mistake"] {{ background: #43292a; border-left: 4px solid {ALARM}; }}
QFrame[role="card"] QScrollArea, QFrame[role="mistake"] QScrollArea {{ background: transparent; }}
QFrame[role="card"] QScrollArea QWidget#qt_scrollarea_viewport, QFrame[role="card"] QLabel,
QFrame[role="mistake"] QScrollArea QWidget#qt_scrollarea_viewport, QFrame[role="mistake"] QLabel {{
    background: transparent; }}
QTreeWidget[role="choice"]::item {{ padding: 4px; }}
QListWidget[role="choice"]::item {{ padding: 7px 8px; }}
QListWidget[role="choice"]::item:selected {{ background: {SELECTED}; color: {TEXT}; }}
"""


def apply() -> None:
    app = QApplication.instance()
    assert isinstance(app, QApplication)
    app.setStyle("Fusion")
    app.setPalette(_palette())
    app.setStyleSheet(_STYLE)
    app.setWindowIcon(icon("nxtableau"))


@cache
def icon(name: str) -> QIcon:
    return QIcon(str(bundled.RESOURCES / "icons" / f"{name}.svg"))


def _palette() -> QPalette:
    role = QPalette.ColorRole
    palette = QPalette(QColor(RAISED), QColor(WINDOW))
    colours = {
        role.Base: BASE,
        role.AlternateBase: "#1c2228",
        role.Highlight: SELECTED,
        role.Accent: ACCENT,
        role.Link: ACCENT,
        role.PlaceholderText: QUIET,
        role.ToolTipBase: RAISED,
    }
    for each, colour in colours.items():
        palette.setColor(each, QColor(colour))
    for each in (role.WindowText, role.Text, role.ButtonText, role.HighlightedText, role.ToolTipText):
        palette.setColor(each, QColor(TEXT))
        palette.setColor(QPalette.ColorGroup.Disabled, each, QColor(DISABLED))
    return palette
