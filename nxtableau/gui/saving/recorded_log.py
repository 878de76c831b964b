"""The log of a saved shift as it was, for when it cannot be played again."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QPlainTextEdit, QVBoxLayout, QWidget

from nxtableau.field.events import Event
from nxtableau.gui.course.wording import finding_heading
from nxtableau.gui.window.people_sentences import REPEATS
from nxtableau.gui.window.sentences import sentence
from nxtableau.gui.window.widgets import button, row, spring
from nxtableau.names import Refused
from nxtableau.training.past.saved import SavedShift
from nxtableau.units import clock_text


class RecordedLog(QDialog):
    def __init__(self, saved: SavedShift, parent: QWidget) -> None:
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(self.tr("Recorded log"))
        entries = [(event.time, _told(event)) for event in saved.log if event.kind not in REPEATS]
        entries += [(finding.time, finding_heading(finding)) for finding in saved.findings]
        entries.sort(key=lambda entry: entry[0])
        lines = (f"{clock_text(saved.origin.start + time)}  {text}" for time, text in entries)
        self.text = QPlainTextEdit(readOnly=True, tabChangesFocus=True, plainText="\n".join(lines))
        self.text.setAccessibleName(self.windowTitle())
        layout = QVBoxLayout(self)
        layout.addWidget(self.text)
        layout.addLayout(row(spring(), button(self.tr("Close"), self.close)))
        self.resize(760, 520)


def _told(event: Event) -> str:
    try:
        return sentence(event)
    except (LookupError, ValueError, TypeError, Refused):  # another version gave it other details
        return str(event)
