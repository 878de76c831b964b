"""What makes a scenario an exercise: its goals, and the weights of the examiner's rules."""

from nxtableau import units
from nxtableau.files.steps import StepReader, read_text
from nxtableau.files.values import Fields, Value
from nxtableau.names import key
from nxtableau.training.actions import Action
from nxtableau.training.examiner.debrief import FULL_MARKS
from nxtableau.training.examiner.rules import RULES
from nxtableau.training.examiner.text import Text
from nxtableau.training.scenario import Goal, States

_KINDS = ("reach", "done", "never", "never done", "at the end")
_OTHER_KEYS = (
    *("name", "while", "after", "until", "by", "within", "only if", "only if done"),
    *("weight", "required", "hidden", "hint"),
)


def read_goals(values: list[Value], reader: StepReader, start: int) -> tuple[Goal, ...]:
    """`start` is the time of day at which the shift begins."""
    all_fields = [value.fields("a goal", ("text",), (*_KINDS, *_OTHER_KEYS)) for value in values]
    names = [key(fields.text("name")) for fields in all_fields]
    goals = []
    for place, (value, fields) in enumerate(zip(values, all_fields, strict=True)):
        if names[place] and names[place] in names[:place]:
            fields["name"].complain(f"another goal is called '{names[place]}'. Choose another name.")
        kind = _kind(value, fields)
        earlier, others = (
            list(filter(None, some)) for some in (names[:place], names[:place] + names[place + 1 :])
        )
        on_actions = kind.endswith("done")
        goals.append(
            Goal(
                text=read_text(fields.get("text")) or Text(""),
                states=_states(reader, fields, "while" if on_actions else kind),
                actions=_actions(reader, fields, kind) if on_actions else (),
                never=kind.startswith("never"),
                at_end=kind == "at the end",
                name=names[place],
                after=tuple(
                    v.choice(earlier, "the name of an earlier goal") or "" for v in fields.listed("after")
                ),
                until=fields.choice("until", others, "the name of another goal") or "",
                by=(fields.read("by", units.time_of_day, start) - start) % units.DAY
                if "by" in fields
                else None,
                within=fields.read("within", units.duration, 0) if "within" in fields else None,
                only_if=_states(reader, fields, "only if"),
                only_if_done=_actions(reader, fields, "only if done"),
                weight=fields["weight"].whole_number(1, 100) if "weight" in fields else 1,
                required=fields.flag("required", False),
                hidden=fields.flag("hidden", False),
                hint=read_text(fields.get("hint")),
                line=value.line,
            )
        )
    return tuple(goals)


def _kind(value: Value, fields: Fields) -> str:
    kinds = [kind for kind in _KINDS if kind in fields]
    if len(kinds) != 1 and value.is_mapping:
        value.complain(f"a goal needs exactly one of: {', '.join(_KINDS)}. Give it one.")
    kind = kinds[0] if kinds else _KINDS[0]
    if "while" in fields and not kind.endswith("done"):
        fields["while"].complain(
            f"'while' goes with 'done' or 'never done'. Put these states under '{kind}'."
        )
    for name in ("by", "within", "until") if kind == "at the end" else ():
        if name in fields:
            fields[name].complain(f"a goal 'at the end' cannot have '{name}'. Remove it, or use 'reach'.")
    return kind


def _states(reader: StepReader, fields: Fields, name: str) -> States:
    return reader.states(fields[name]) if name in fields else ()


def _actions(reader: StepReader, fields: Fields, name: str) -> tuple[Action, ...]:
    if name in fields and not fields[name].data:
        fields[name].complain(f"'{name}' needs an action, such as {{press: eindknop 12}}.")
    return tuple(action for value in fields.listed(name) if (action := reader.awaited(value, name)))


def read_weights(fields: Fields) -> tuple[tuple[str, int], ...]:
    return tuple(
        (name.choice(RULES, "a rule of the examiner") or "", points.whole_number(0, FULL_MARKS))
        for name, points in fields.named("weights")
    )
