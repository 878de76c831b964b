"""Putting a message together: to or from whom, which form, its fields, and how it will sound."""

from PySide6.QtWidgets import QVBoxLayout, QWidget

from nxtableau.gui.session import Session
from nxtableau.gui.telephone.fields import Choice, FieldGrid
from nxtableau.gui.window.widgets import button, label, row
from nxtableau.training.actions import Action
from nxtableau.training.people.everyone import FORMS
from nxtableau.training.people.forms import CSP, Form, role_of


class Composer(QWidget):
    """`verb` is "call" for the trainee, and "speak" for the instructor."""

    def __init__(self, session: Session, verb: str, button_text: str) -> None:
        super().__init__()
        self._session = session
        self._verb = verb
        self.party, self.form = Choice(self.tr("Person")), Choice(self.tr("Message"))
        self.fields = FieldGrid(session.box, columns=2)
        self.preview = label(role="quiet", wrap=True)
        self.send = button(button_text, self._send)
        top = row(self.party, self.form, self.send)
        top.setStretch(0, 5)
        top.setStretch(1, 6)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(4)
        layout.addLayout(top)
        layout.addWidget(self.fields)
        layout.addWidget(self.preview)
        self.setFocusProxy(self.party)
        self.party.currentIndexChanged.connect(self._show_forms)
        self.form.currentIndexChanged.connect(self._show_fields)
        self.fields.edited.connect(self._show_preview)
        self.fields.entered.connect(self.send.click)
        session.changed.connect(self._refresh)
        self._refresh()

    def prepare(self, call: Action) -> None:
        """Chooses as much of it as is given, and leaves the calling to the user."""
        self.party.pick(call.thing)
        self.form.pick(call.value)
        for name, value in call.options.items():
            if isinstance(field := self.fields.inputs.get(name), Choice):
                field.pick(value)

    def _forms(self) -> dict[str, Form]:
        forms = FORMS[self._verb][role_of(self.party.value)]
        return {form.name: form for form in forms if form.applies_to(self._session.box)}

    def _refresh(self) -> None:
        # When a train leaves, an order that was meant for its driver must not fall to another.
        if self.party.offer(self._session.box.people.parties(), otherwise=CSP):
            self._show_forms()
        self.fields.refresh()

    def _show_forms(self) -> None:
        self.form.offer(self._forms())
        self._show_fields()

    def _show_fields(self) -> None:
        self.fields.show_fields(
            self._forms()[self.form.value].fields, self.party.value, (self.form, self.send)
        )
        self._show_preview()

    def _show_preview(self) -> None:
        message = self._forms()[self.form.value].message(self.party.value, **self.fields.values())
        self.preview.setText(f"„{message.text}”" if message.text else "")
        self.send.setEnabled(self.fields.is_complete())

    def _send(self) -> None:
        self._session.act(Action(self._verb, self.party.value, self.form.value, self.fields.values()))
