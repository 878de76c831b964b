import gc
import os

import pytest
from hypothesis import HealthCheck, settings

from nxtableau.training.box import Box

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


def pytest_configure(config):
    config.addinivalue_line("markers", "unsafe: the test trips the safety monitor on purpose")


def pytest_collection_finish():
    """Boxes are many small objects: by Python's own thresholds, collecting takes half of the tests' time."""
    gc.collect()
    gc.freeze()
    gc.set_threshold(50_000, 10, 30)


@pytest.fixture(autouse=True)
def safety_monitor(request, monkeypatch):
    """Fails any test in which a box becomes unsafe without a wrong-side fault."""
    monitors = []
    start = Box.__init__

    def watched(box, *args, **kwargs):
        start(box, *args, **kwargs)
        monitors.append((box.monitor.violations, box.faults.wrong_side))

    monkeypatch.setattr(Box, "__init__", watched)
    yield
    if not request.node.get_closest_marker("unsafe"):
        assert [violations for violations, excuses in monitors if violations and not excuses] == []
