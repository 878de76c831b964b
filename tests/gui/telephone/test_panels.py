import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtWidgets import QApplication

from nxtableau.files import library
from nxtableau.files.scenario import load
from nxtableau.gui.language import set_language
from nxtableau.gui.session import Session
from nxtableau.gui.telephone.panel import TelephonePanel
from nxtableau.gui.telephone.speak import SpeakPanel
from nxtableau.training.actions import Action
from nxtableau.training.people.everyone import FORMS
from nxtableau.training.people.forms import role_of
from nxtableau.training.shift import Shift
from nxtableau.units import MINUTE

LEFT = Qt.MouseButton.LeftButton


@pytest.fixture
def session():
    return Session(Shift(load(library.layouts()["waalwijk"])))


def shown(qtbot, widget, width, height):
    qtbot.addWidget(widget)
    widget.resize(width, height)
    with qtbot.waitActive(widget):
        widget.show()
        widget.activateWindow()
    return widget


@pytest.fixture
def phone(qtbot, session):
    return shown(qtbot, TelephonePanel(session), 420, 230)


@pytest.fixture
def desk(qtbot, session):
    return shown(qtbot, SpeakPanel(session), 960, 230)


def choose(qtbot, choice, value):
    qtbot.mouseClick(choice, LEFT)
    view, index = choice.view(), choice.model().index(choice.values.index(value), 0)
    view.scrollTo(index)
    QApplication.processEvents()
    place = view.visualRect(index).center()
    # Qt takes a click without movement for the end of the one that opened the list.
    qtbot.mouseMove(view.viewport(), place + QPoint(20, 0))
    qtbot.mouseMove(view.viewport(), place)
    qtbot.mouseClick(view.viewport(), LEFT, pos=place)
    assert choice.value == value


def test_a_held_driver_is_answered_and_given_a_lastgeving(qtbot, session, phone):
    rings = []
    phone.ringing.connect(rings.append)
    assert not phone.answer.isEnabled()
    session.advance(4 * MINUTE)
    assert "4401" in phone.answer.text()
    qtbot.mouseClick(phone.answer, LEFT)
    session.advance(10_000)
    assert rings == [True, False]
    assert "stoptonend sein 4" in phone.conversation.toPlainText()
    choose(qtbot, phone.composer.form, "lastgeving STS")
    assert "trein 4401: rijd voorbij stoptonend sein 4" in phone.composer.preview.text()
    choose(qtbot, phone.composer.fields.inputs["wissel"], "5A")
    assert "vóór wissel 5A" in phone.composer.preview.text()
    qtbot.mouseClick(phone.composer.send, LEFT)
    session.advance(MINUTE)
    assert "at wissel 5A" in session.box.thing("trein 4401")[1].read()
    assert "staat voor" not in phone.conversation.toPlainText()
    assert len(phone.logbook.toPlainText().splitlines()) == 4


def test_by_keyboard_alone(qtbot, session, phone):
    session.act(Action("speak", "functionaris", "vrije tekst", {"tekst": "<b>Hallo</b>"}))
    qtbot.keyClick(phone, Qt.Key.Key_F9)
    session.advance(10_000)
    assert "functionaris: <b>Hallo</b>" in phone.conversation.toPlainText()
    phone.setFocus()
    for typed in ("kr", "3", "o", ""):
        QApplication.processEvents()
        qtbot.keyClick(QApplication.focusWidget(), Qt.Key.Key_Tab)
        qtbot.keyClicks(QApplication.focusWidget(), typed)
    qtbot.keyClick(QApplication.focusWidget(), Qt.Key.Key_Return)
    order = Action("call", "functionaris", "krukken", {"wissel": "3", "stand": "omgelegd"})
    assert session.box.actions[-1][1] == order


def test_an_order_for_a_train_that_has_left_does_not_fall_to_another(qtbot, session, phone):
    session.advance(4 * MINUTE)
    choose(qtbot, phone.composer.party, "machinist 4401")
    session.act(Action("remove train", "4401"))
    assert phone.composer.party.values[0] == "machinist 4402"
    assert phone.composer.party.value == "csp"


def test_every_message_can_be_made_in_the_small_panel(session, phone):
    session.advance(MINUTE)
    composer = phone.composer
    for party in composer.party.values:
        composer.party.pick(party)
        for form in FORMS["call"][role_of(party)]:
            composer.form.pick(form.name)
            QApplication.processEvents()
            assert phone.size().toTuple() == (420, 230)
            assert composer.send.isEnabled() == (form.name != "vrije tekst")
            composer.send.click()
    assert len(session.box.actions) == sum(len(FORMS["call"][role_of(p)]) - 1 for p in composer.party.values)


def test_the_instructor_speaks_as_the_alw(qtbot, session, desk):
    choose(qtbot, desk.composer.party, "alw")
    assert not desk.composer.send.isEnabled()
    qtbot.keyClicks(desk.composer.fields.inputs["tekst"], "Wij gaan schaften.")
    qtbot.mouseClick(desk.composer.send, LEFT)
    assert [message.text for message in session.box.people.telephone.ringing["alw"]] == ["Wij gaan schaften."]


def test_a_revision_from_the_desk_brings_its_papers(qtbot, session, phone, desk):
    inputs = desk.instructions.fields.inputs
    assert not phone.tabs.isTabVisible(2)
    choose(qtbot, inputs["wissel"], "wissel 9")
    choose(qtbot, inputs["schakelkastje"], "normaal-omgelegd")
    qtbot.mouseClick(desk.instructions.do, LEFT)
    qtbot.mouseClick(phone.tabs.tabBar(), LEFT, pos=phone.tabs.tabBar().tabRect(2).center())
    assert phone.papers.isVisible()
    assert "TSO wissel 9" in phone.papers.toPlainText()
    assert "normaal / omgelegd / 0" in phone.papers.toPlainText()


def test_the_desk_in_dutch_gives_the_same_actions(qtbot, session):
    set_language("nl")
    desk = shown(qtbot, SpeakPanel(session), 960, 230)
    instructions = desk.instructions
    choose(qtbot, instructions.verb, "visibility")
    choose(qtbot, instructions.fields.inputs["light"], "fog")
    assert instructions.fields.inputs["light"].currentText() == "mist"
    qtbot.mouseClick(instructions.do, LEFT)
    choose(qtbot, instructions.verb, "staff")
    qtbot.mouseClick(instructions.do, LEFT)
    assert session.box.state("zicht") == "fog"
    assert "absent" in session.box.thing("functionaris")[1].read()
