import pytest

from nxtableau.circuits.build import build_interlocking
from nxtableau.circuits.glossary import UNKNOWN, describe
from nxtableau.files import library
from nxtableau.files.layout.reader import load_layout
from nxtableau.names import Refused
from nxtableau.plan.panels import PANEL_TYPES
from nxtableau.relays.contacts import CLOSED
from nxtableau.relays.network import Relay, Timing


@pytest.mark.parametrize("layout", library.layouts())
def test_every_relay_has_a_name_and_a_purpose_in_both_languages(layout):
    plan, entries = load_layout(library.layouts()[layout]), {}
    for panel in PANEL_TYPES.values():
        try:
            network = build_interlocking(plan, panel).network
        except Refused:
            assert panel.name != plan.panel
            continue
        entries |= {(relay.circuit, name): describe(relay) for name, relay in network.relays.items()}
    assert [relay for relay, entry in entries.items() if entry is UNKNOWN] == []
    for entry in set(entries.values()):
        assert all((*entry.names, *entry.purposes))
        assert entry.purpose("nl") != entry.purpose("en")


@pytest.mark.parametrize(
    ("name", "circuit", "english"),
    [  # CVL book 5.7
        ("4 GLPR", "beginknop", "Signal lever repeater relay"),
        ("5ATPR", "spoor", "Track repeater relay"),
        ("CTPR", "spoor", "Track repeater relay"),
        ("4 DSTKR", "spoor", "Detection stick track indication relay"),
        ("Ezd 1TKR", "cvl signalering hoofdpost", "Track indication relay"),
        ("HP sign 1 LSR", "cvl signalering hoofdpost", "Location selection relay"),
        ("HP sign 12SPR", "cvl signalering hoofdpost", "Step repeater relay"),
        ("HP C10", "cvl commando hoofdpost", "Count relay"),
    ],
)
def test_the_names_are_those_of_the_book(name, circuit, english):
    assert describe(Relay(name, CLOSED, Timing(1, 1), circuit=circuit)).name("en") == english
