"""The autosave: a saved shift on one line, and a further line for what has happened since.

Adding a line costs the same however long the shift has run, so it can be done every few seconds.
"""

import json
from pathlib import Path

from nxtableau.files import limits
from nxtableau.files.output import cannot_write, make_folder, write_file
from nxtableau.files.plain_json import parse_json
from nxtableau.files.problems import Report
from nxtableau.files.shifts import REMEDY, Extent, from_data, lists_data, shift_data
from nxtableau.files.text import read_bytes
from nxtableau.training.examiner.debrief import Mode
from nxtableau.training.past.saved import SavedShift, record
from nxtableau.training.shift import Shift

_LISTS = ("deeds", "log", "findings")
_MOST_LINES = 20_000


class Autosave:
    def __init__(self, path: Path, shift: Shift, mode: Mode) -> None:
        self.path = path
        self.time = 0  # up to which the file goes
        self._shift = shift
        self._mode = mode
        self._written: list[int] = []  # the length of each list, while the file is known to be whole
        self._lines = 0
        self._extent = Extent()

    def update(self) -> None:
        """Raises Refused. What was written before stays readable."""
        shift = self._shift
        deeds, log, findings = shift.deeds, shift.box.log.events, shift.examiner.findings
        lengths = [len(deeds), len(log), len(findings)]
        if (shift.box.now, lengths) == (self.time, self._written):
            return
        written, self._written = self._written, []
        if written and self._lines < _MOST_LINES and self.path.exists():
            new = lists_data(deeds[written[0] :], log[written[1] :], findings[written[2] :])
            self._append({"time": shift.box.now, **{name: items for name, items in new.items() if items}})
        else:
            make_folder(self.path.parent)
            self._lines, self._extent = 0, Extent()
            write_file(self.path, self._line(shift_data(record(shift, self._mode, None))))
        self.time, self._written = shift.box.now, lengths

    def _append(self, data: object) -> None:
        line = self._line(data)
        try:
            with self.path.open("ab") as file:
                file.write(line)
        except OSError as error:
            raise cannot_write(self.path, error) from None
        self._lines += 1

    def _line(self, data: object) -> bytes:
        line = json.dumps(data).encode() + b"\n"
        self._extent.add(line, self._shift.box.now)
        return line


def load_autosave(path: Path) -> SavedShift:
    """Raises BadFile. A last line that was cut short is left out."""
    report = Report(path)
    whole = read_bytes(report, limits.MOST_JSON_BYTES).rpartition(b"\n")[0]
    lines = parse_json(b"[" + whole.replace(b"\n", b",\n") + b"]", report, REMEDY)
    try:
        data = lines[0]
        for line in lines[1:]:
            data["time"] = line["time"]
            for name in _LISTS:
                data[name] += line.get(name, [])
    except (LookupError, TypeError):
        raise report.fatal(1, f"a line is missing or wrong. {REMEDY}") from None
    return from_data(data, report)
