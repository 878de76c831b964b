import pytest

from tests.gui.panel.bench import Bench, session_on


@pytest.fixture
def bench(qtbot):
    made = []

    def make(panel="begin-eindknop", part="lessenaar", session=None, **options):
        made.append(Bench(session or session_on(panel, **options), part))
        qtbot.addWidget(made[-1].view)
        return made[-1]

    return make
