from types import SimpleNamespace

import pytest
from PySide6.QtWidgets import QDialogButtonBox, QFileDialog, QInputDialog

from nxtableau.files import library
from tests.gui.driving import click, scenario_file

EXERCISE = """
    title: <b>Les</b> 1 & {x}
    seed: random
    time limit: 20 min
    briefing: {nl: Neem <i>4401</i> binnen., en: Bring <i>4401</i> in.}
    events:
      - do: [{add train: 4401, from: A4}, {fault: {wissel 9A: motor dead}}]
    goals:
      - text: {nl: Trein <u>4401</u> staat voor sein 14., en: Train <u>4401</u> stands at sein 14.}
        reach: {trein 4401: at sein 14}
    steps:
      - say: {nl: Eerst de rijweg., en: First the route.}
      - {press: beginknop 4, say: {nl: Hier begint hij., en: It begins here.}}
      - press: eindknop 14
      - {within: 5 min, expect: {trein 4401: at sein 14}}
      - wait: 5 min
"""


@pytest.fixture
def exercise(tmp_path, monkeypatch):
    """The first of a course of two."""
    paths = [scenario_file(tmp_path, EXERCISE, f"{name}.yaml") for name in ("01-een", "02-twee")]
    monkeypatch.setattr(library, "exercises", lambda: {f"waalwijk/{path.stem}": path for path in paths})
    return paths[0]


@pytest.fixture(autouse=True)
def trainee(monkeypatch):
    """Gives `name` when asked for one, and counts how often that was."""
    user = SimpleNamespace(name="<s>Anna</s>, =1+1", asked=0)

    def answer(*_):
        user.asked += 1
        return user.name, True

    monkeypatch.setattr(QInputDialog, "getItem", answer)
    return user


@pytest.fixture
def saved(monkeypatch, tmp_path):
    """Clicks Save in each file dialog, in this folder and under the name that is offered."""
    folder = tmp_path / "saved"
    folder.mkdir()

    def save(dialog):
        dialog.setOption(QFileDialog.Option.DontUseNativeDialog)
        dialog.setDirectory(str(folder))
        dialog.show()
        click(dialog.findChild(QDialogButtonBox).button(QDialogButtonBox.StandardButton.Save))
        return dialog.result()

    monkeypatch.setattr(QFileDialog, "exec", save)
    return folder
