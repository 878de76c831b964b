"""A scenario's `steps` and `events`, checked against a box of its layout and panel."""

from collections.abc import Callable

from msgspec.structs import replace

from nxtableau import units
from nxtableau.files.values import COMMA_HINT, Fields, Value
from nxtableau.files.workload import longest
from nxtableau.names import Refused, key, suggestion
from nxtableau.training.actions import Action
from nxtableau.training.box import Box
from nxtableau.training.examiner.text import Text
from nxtableau.training.people.everyone import FORMS
from nxtableau.training.people.forms import MACHINIST, fill_in, find_form, role_of
from nxtableau.training.rolling_stock import train_number
from nxtableau.training.scenario import Do, Expect, If, ScenarioStep, States, Trigger, Wait

EVENT_KEYS = ("at", "after", "between", "when", "when done", "do", "one of")


def read_text(value: Value | None) -> Text | None:
    """Dutch text, or `{nl: ..., en: ...}`."""
    if value is None:
        return None
    if not value.is_mapping:
        return Text(value.text())
    fields = value.fields("a text in two languages", ("nl",), ("en",))
    return Text(fields.text("nl"), fields.text("en"))


class StepReader:
    def __init__(self, box: Box) -> None:
        self.added_trains: set[str] = set()
        self._box = box

    def note_added_trains(self, value: Value) -> None:
        """So that a train may be named before the step that adds it."""
        if added := value.peek("add train") or value.peek("rear"):
            number = train_number(added.name())
            self.added_trains.add(number)
            self._box.traffic.numbers.add(number)
        if not isinstance(value.data, str):
            for child in [pair.value for pair in value.pairs()] if value.is_mapping else value.items():
                self.note_added_trains(child)

    def steps(self, values: list[Value]) -> tuple[ScenarioStep, ...]:
        steps = tuple(step for value in values if (step := self._step(value)))
        total = 0
        for step in steps:
            total += longest(step)
            if total > units.LONGEST:
                values[0].report.add(
                    step.line, f"by here the steps take over {units.LONGEST // units.HOUR} h. Shorten them."
                )
                break
        return steps

    def _step(self, value: Value) -> ScenarioStep | None:
        say = read_text(value.peek("say"))
        if say is None or not isinstance(value.data, dict):
            return self._bare_step(value, self._box.check)
        rest = {name: pair for name, pair in value.data.items() if name != "say"}
        step = self._bare_step(replace(value, data=rest), self._box.check) if rest else Wait(0, value.line)
        return replace(step, say=say) if step else None

    def _bare_step(self, value: Value, check: Callable[[Action], Action]) -> ScenarioStep | None:
        known = (*self._box.verbs, "wait", "expect", "if")
        if not value.is_mapping or not value.data:
            value.complain("a step is a verb, a colon, a space and a name, such as '- press: beginknop 4'.")
            return None
        verbs = [name for name, _ in value.pairs() if key(name.text()) in known]
        if not verbs:
            typed = [name for name, _ in value.pairs() if key(name.text()) not in ("within", "during")]
            if typed:
                bare = any(given.data == "" for _, given in value.pairs())
                remedy = suggestion(typed[0].text(), known) + f" {COMMA_HINT}" * bare
                typed[0].complain(f"'{typed[0].text()}' is not a step. {remedy}")
            else:
                value.complain(
                    "this time needs an 'expect' in the same step. Put it on the next line, without '- '."
                )
            return None
        verb = key(verbs[0].text())
        options = self._box.verbs[verb].options if verb in self._box.verbs else ()
        if extra := [name for name in verbs[1:] if key(name.text()) not in options]:
            extra[0].complain(f"'{extra[0].text()}' is a step of its own. Begin its line with '- '.")
            return None
        if verb == "wait":
            return Wait(value.fields("a wait", ("wait",)).read("wait", units.duration, 0), value.line)
        if verb == "expect":
            return self._expect(value)
        if verb == "if":
            return self._if(value)
        return Do(self._actions(verb, value.fields(f"'{verb}'", (verb,), options), check), value.line)

    def _actions(self, verb: str, fields: Fields, check: Callable[[Action], Action]) -> tuple[Action, ...]:
        subject = fields[verb]
        options = {name: value.text() for name, value in fields.items() if name != verb}
        written = (
            [(name, value.text()) for name, value in subject.pairs()]
            if subject.is_mapping
            else [(subject, "")]
        )
        if not written:
            subject.complain(f"'{verb}' has nothing between its brackets. Name a thing there.")
        actions = []
        for name, text in written:
            try:
                if name.name():
                    actions.append(check(Action(verb, name.name(), text, options)))
            except Refused as refusal:
                name.complain(str(refusal))
        return tuple(actions)

    def _expect(self, value: Value) -> Expect:
        fields = value.fields("an expectation", ("expect",), ("within", "during"))
        return Expect(self.states(fields["expect"]), *self._span(value, fields), value.line)

    def _if(self, value: Value) -> If:
        fields = value.fields("an 'if'", ("if",), ("then", "else", "within", "during"))
        if "then" not in fields and "else" not in fields:
            value.complain("this 'if' chooses nothing. Give it 'then' or 'else' with steps.")
        then, otherwise = (self.steps(fields.listed(name)) for name in ("then", "else"))
        states = self.states(fields["if"])
        return If(states, *self._span(value, fields), value.line, then=then, otherwise=otherwise)

    def _span(self, value: Value, fields: Fields) -> tuple[int, int]:
        if "within" in fields and "during" in fields:
            value.complain("an expectation takes 'within' or 'during', not both. Make two steps of it.")
        return fields.read("within", units.duration, 0), fields.read("during", units.duration, 0)

    def states(self, value: Value) -> States:
        if not value.data:
            value.complain("nothing is named here. Write a thing and its state, such as {sein 4: red}.")
        states = []
        for typed, wanted in value.pairs():
            if found := typed.read(self._box.thing, None):
                name, thing = found
                states.append((name, wanted.choice(thing.states, f"a state of {name}") or ""))
        return tuple(states)

    def event(self, value: Value) -> Trigger:
        fields = value.fields("an event", optional=EVENT_KEYS)
        for group in (("at", "after", "between"), ("at", "when", "when done"), ("do", "one of")):
            if len(given := [name for name in group if name in fields]) > 1:
                value.complain(f"an event cannot have both '{given[0]}' and '{given[1]}'. Remove one.")
        choices = (
            [fields.listed("do")]
            if "do" in fields
            else [item.one_or_more() for item in fields.listed("one of")]
        )
        if value.is_mapping and not any(choices):
            value.complain(
                "this event does nothing. Give it 'do' with steps, or 'one of' with a pool of them."
            )
        for step in (step for choice in choices for step in choice if step.peek("if")):
            step.complain("'if' belongs in 'steps'. In an event, use 'when'.")
        return Trigger(
            choices=tuple(self.steps(choice) for choice in choices),
            delay=self._delay(fields),
            when=self.states(fields["when"]) if "when" in fields else (),
            after_action=self.awaited(fields["when done"], "when done") if "when done" in fields else None,
            line=value.line,
        )

    def _delay(self, fields: Fields) -> tuple[int, int]:
        if "between" in fields:
            times = sorted(item.read(units.duration, 0) for item in fields.listed("between"))
            if len(times) == 2:
                return times[0], times[1]
            fields["between"].complain("'between' takes two lengths of time, such as [1 min, 5 min].")
        start = self._box.timetable.start
        delay = (fields.read("at", units.time_of_day, start) - start) % units.DAY + fields.read(
            "after", units.duration, 0
        )
        return delay, delay

    def awaited(self, value: Value, under: str) -> Action | None:
        """An action to be recognised. A call may leave out its fields, its message or the train."""
        step = self._bare_step(value, self._check_awaited)
        if isinstance(step, Do) and len(step.actions) <= 1:
            return step.actions[0] if step.actions else None
        if step:
            value.complain(f"'{under}' takes one action, such as {{press: eindknop 12}}.")
        return None

    def _check_awaited(self, action: Action) -> Action:
        if action.verb not in FORMS:
            return self._box.check(action)
        party = MACHINIST if key(action.thing) == MACHINIST else self._box.people.party(action.thing)
        if not (action.value or action.options):
            return replace(action, thing=party)
        what = f"a message {'for' if action.verb == 'call' else 'from'} {party}"
        form = find_form(FORMS[action.verb][role_of(party)], action.value, what)
        fields = fill_in(self._box, form.name, [field.optional for field in form.fields], action.options)
        return Action(action.verb, party, form.name, fields)
