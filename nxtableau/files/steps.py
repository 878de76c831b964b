"""A scenario's `steps` and `events`, checked against a box of its layout and panel."""

from nxtableau import units
from nxtableau.files.values import Fields, Value
from nxtableau.names import Refused, key, suggestion
from nxtableau.training.actions import Action
from nxtableau.training.box import Box
from nxtableau.training.rolling_stock import train_number
from nxtableau.training.scenario import Do, Expect, ScenarioStep, States, Trigger, Wait

EVENT_KEYS = ("at", "after", "between", "when", "when done", "do", "one of")


class StepReader:
    def __init__(self, box: Box) -> None:
        self.added_trains: set[str] = set()
        self._box = box

    def note_added_trains(self, value: Value) -> None:
        """So that a train may be named before the step that adds it."""
        if added := value.peek("add train") or value.peek("rear"):
            self.added_trains.add(train_number(added.text()))
            self._box.traffic.numbers |= self.added_trains
        if not isinstance(value.data, str):
            for child in [pair.value for pair in value.pairs()] if value.is_mapping else value.items():
                self.note_added_trains(child)

    def steps(self, values: list[Value]) -> tuple[ScenarioStep, ...]:
        steps = tuple(step for value in values if (step := self._step(value)))
        total = 0
        for step in steps:
            total += (
                step.time
                if isinstance(step, Wait)
                else step.within + step.during
                if isinstance(step, Expect)
                else 0
            )
            if total > units.LONGEST:
                values[0].report.add(
                    step.line, f"by here the steps take over {units.LONGEST // units.HOUR} h. Shorten them."
                )
                break
        return steps

    def _step(self, value: Value) -> ScenarioStep | None:
        known = (*self._box.verbs, "wait", "expect")
        if not value.is_mapping or not value.data:
            value.complain("a step is a verb, a colon, a space and a name, such as '- press: beginknop 4'.")
            return None
        verbs = [name for name, _ in value.pairs() if key(name.text()) in known]
        if not verbs:
            typed = [name for name, _ in value.pairs() if key(name.text()) not in ("within", "during")]
            if typed:
                typed[0].complain(f"'{typed[0].text()}' is not a step. {suggestion(typed[0].text(), known)}")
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
        return Do(self._actions(verb, value.fields(f"'{verb}'", (verb,), options)), value.line)

    def _actions(self, verb: str, fields: Fields) -> tuple[Action, ...]:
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
                    actions.append(self._box.check(Action(verb, name.name(), text, options)))
            except Refused as refusal:
                name.complain(str(refusal))
        return tuple(actions)

    def _expect(self, value: Value) -> Expect:
        fields = value.fields("an expectation", ("expect",), ("within", "during"))
        if "within" in fields and "during" in fields:
            value.complain("an expectation takes 'within' or 'during', not both. Make two steps of it.")
        within, during = (fields.read(name, units.duration, 0) for name in ("within", "during"))
        return Expect(self.states(fields["expect"]), within, during, value.line)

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
        return Trigger(
            choices=tuple(self.steps(choice) for choice in choices),
            delay=self._delay(fields),
            when=self.states(fields["when"]) if "when" in fields else (),
            after_action=self._awaited(fields["when done"]) if "when done" in fields else None,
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

    def _awaited(self, value: Value) -> Action | None:
        step = self._step(value)
        if isinstance(step, Do) and len(step.actions) <= 1:
            return step.actions[0] if step.actions else None
        if step:
            value.complain("'when done' takes one action, such as {press: eindknop 12}.")
        return None
