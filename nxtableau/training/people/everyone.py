"""All the people of one box, and the verbs by which they are reached."""

from collections.abc import Mapping
from functools import partial
from typing import TYPE_CHECKING

from msgspec.structs import replace

from nxtableau.names import Refused, choose, key
from nxtableau.training.actions import Action, Verb
from nxtableau.training.people import overweg_forms
from nxtableau.training.people.alw import Alw
from nxtableau.training.people.brugwachter import Brugwachter
from nxtableau.training.people.csp import Csp
from nxtableau.training.people.forms import MACHINIST, Form, Message, fill_in, find_form, role_of
from nxtableau.training.people.functionaris import Functionaris
from nxtableau.training.people.instructor import Instructor
from nxtableau.training.people.local_forms import JOBS
from nxtableau.training.people.machinist import Machinists, number_of, party_of
from nxtableau.training.people.neighbour import Announcer, Neighbour, posts_of
from nxtableau.training.people.orders import ORDERS
from nxtableau.training.people.overweg_crew import OverwegCrew
from nxtableau.training.people.person import USUAL_TIMES, Person
from nxtableau.training.people.politie import Politie
from nxtableau.training.people.rangeerder import Rangeerder
from nxtableau.training.people.reports import REPORTS
from nxtableau.training.people.revision import Paper
from nxtableau.training.people.telephone import Telephone

if TYPE_CHECKING:
    from nxtableau.training.box import Box

TELEPHONE = "telefoon"
FORMS: Mapping[str, Mapping[str, tuple[Form, ...]]] = {"call": ORDERS, "speak": REPORTS}


class People:
    def __init__(self, box: "Box") -> None:
        self._box = box
        self.times = dict(USUAL_TIMES)
        self.telephone = Telephone(box.clock, box.log, self._deliver)
        self.machinists = Machinists(box)
        self.csp = Csp(box)
        self.functionaris = Functionaris(box)
        self.posts = {party: Neighbour(box, party, ends) for party, ends in posts_of(box.plan).items()}
        self.alw = Alw(box)
        self.instructor = Instructor(box)
        self.rangeerder = Rangeerder(box)
        self.brugwachter = Brugwachter(box)
        self.politie = Politie(box)
        self.crews = OverwegCrew(box)
        for post in self.posts.values():
            post.handlers[overweg_forms.PASS_ON.name] = self.crews.pass_on
            post.handlers[overweg_forms.STOP_PASSING_ON.name] = self.crews.stop_passing_on
        plan = box.plan
        people: list[Person] = [self.csp, self.functionaris, *self.posts.values(), self.alw]
        people += [self.rangeerder] if plan.shunting_areas or len(plan.blades) > len(plan.wissel_ends) else []
        people += [self.brugwachter] if any(grendel.bridge for grendel in plan.grendels.values()) else []
        people += [self.politie] if plan.overwegen else []
        self.residents = {person.party: person for person in people}
        self._announcer = Announcer(box)

    def verbs(self) -> list[Verb]:
        call, speak = (partial(self._check_message, verb) for verb in ("call", "speak"))
        return [
            Verb(
                "call", call, self._call, True, _field_names("call"), by_trainee=True, ready=self._is_in_reach
            ),
            Verb("answer", self._check_answer, self._answer, by_trainee=True, ready=self._is_ringing),
            Verb("speak", speak, self._speak, True, _field_names("speak")),
            *self.instructor.verbs(),
        ]

    def parties(self) -> list[str]:
        """Everyone who can be called at this moment."""
        return [*map(party_of, self._box.traffic.drivers), *self.residents]

    def party(self, typed: str) -> str:
        """The proper name. Raises Refused."""
        if role_of(typed) == MACHINIST:
            if not (number := typed.strip()[len(MACHINIST) :].strip()):
                raise Refused(f"a machinist goes by his train. Write '{MACHINIST} 4401'.")
            return party_of(self._box.rolling_stock.number(number))
        drivers = map(party_of, sorted(self._box.traffic.numbers))
        return choose(typed, [*self.residents, *drivers], "someone on the telephone")

    def papers(self) -> list[Paper]:
        return [paper for revision in self.alw.revisions.values() for paper in revision.papers()]

    def _check_message(self, verb: str, action: Action) -> Action:
        party = self.party(action.thing)
        form = _form(verb, party, action.value)
        fields = fill_in(self._box, form.name, form.fields, action.options)
        return replace(action, thing=party, value=form.name, options=fields)

    def _is_in_reach(self, action: Action) -> None:
        if action.thing not in self.parties():
            raise Refused(
                f"trein {number_of(action.thing)} is not here at this moment. Call when it has come in."
            )

    def _call(self, action: Action) -> None:
        self.telephone.call(_message(action))

    def _speak(self, action: Action) -> None:
        message = _message(action)
        self.telephone.ring(message)
        if any(message.form == wish.name for _, wish in JOBS):
            self.rangeerder.hear(message)

    def _deliver(self, message: Message) -> Message | None:
        return self.residents.get(message.party, self.machinists).hear(message)

    def _check_answer(self, action: Action) -> Action:
        if key(action.thing) == TELEPHONE:
            return replace(action, thing=TELEPHONE)
        try:
            return replace(action, thing=self.party(action.thing))
        except Refused as refusal:
            raise Refused(f"{refusal} For whoever rings, write 'answer: {TELEPHONE}'.") from None

    def _is_ringing(self, action: Action) -> None:
        ringing = self.telephone.ringing
        if not ringing or action.thing not in (TELEPHONE, *ringing):
            state = "ringing" if action.thing == TELEPHONE else "calling"
            raise Refused(f"{action.thing} is not ringing. First wait for {{{action.thing}: {state}}}.")

    def _answer(self, action: Action) -> None:
        self.telephone.answer(
            next(iter(self.telephone.ringing)) if action.thing == TELEPHONE else action.thing
        )


def _field_names(verb: str) -> tuple[str, ...]:
    return tuple(
        {field.name: None for forms in FORMS[verb].values() for form in forms for field in form.fields}
    )


def _form(verb: str, party: str, typed: str) -> Form:
    what = f"a message {'for' if verb == 'call' else 'from'} {party}"
    return find_form(FORMS[verb][role_of(party)], typed, what)


def _message(action: Action) -> Message:
    return _form(action.verb, action.thing, action.value).message(action.thing, **action.options)
