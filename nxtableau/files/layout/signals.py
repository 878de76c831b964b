"""A layout's `signals` and `ends`, each fitted to the track at its point."""

from msgspec.structs import replace

from nxtableau import units
from nxtableau.files.layout.items import FACINGS, KEYS, Item
from nxtableau.files.layout.tracks import Drawing
from nxtableau.names import key
from nxtableau.plan.aspects import FLASHING_GREEN_SPEED
from nxtableau.plan.geometry import dot, point_text
from nxtableau.plan.parts import End, EndKind, LineKind, Point, Rules, Signal, SignalKind, Step

_SECTION = "a section of this layout"
_ENDS_FOR = {LineKind.LINKERSPOOR: (EndKind.ENTRY, EndKind.EXIT), LineKind.ENKELSPOOR: (EndKind.BOTH,)}


def fit_signals(items: list[Item], drawing: Drawing, rules: Rules) -> list[Signal]:
    signals: dict[Step, Signal] = {}
    spellings: dict[str, str] = {}
    for item in items:
        signal = _read_signal(item, drawing, rules)
        step = _step_behind(item, drawing, signal.warning)
        if step in signals:
            item.complain(f"stands where signal {signals[step].name} does, facing the same way. Move one.")
        elif step:
            keuzeknoppen = spellings.setdefault(key(signal.keuzeknoppen), signal.keuzeknoppen)
            signals[step] = replace(signal, step=step, keuzeknoppen=keuzeknoppen)
            if signal.kind is SignalKind.DWARF:
                drawing.limit_speed(step, FLASHING_GREEN_SPEED)
    return list(signals.values())


def _read_signal(item: Item, drawing: Drawing, rules: Rules) -> Signal:
    fields, sections = item.fields, drawing.sections
    signal = Signal(
        name=item.name,
        at=item.at or (0, 0),
        step=Step(0, True),
        kind=SignalKind(fields.choice("kind", SignalKind, "a kind of signal") or SignalKind.MAIN),
        automatic=fields.flag("automatic", False),
        on_sight=fields.flag("on sight", True),
        approach=tuple(
            filter(None, [value.choice(sections, _SECTION) for value in fields.listed("approach")])
        ),
        release_time=fields.read("release time", units.duration, rules.release_time),
        vooraankondiging=fields.choice("vooraankondiging", sections, _SECTION),
        doorkoppelen=fields.flag("doorkoppelen", False),
        on_sight_until=fields.choice("on sight until", sections, _SECTION),
        speed_numbers=fields.flag("speed numbers", False),
        keuzeknoppen=" ".join(fields.text("keuzeknoppen").split()),
        line=item.source.line,
    )
    if not signal.worked:
        item.forbid(tuple(name for name in KEYS["signal"][1] if name != "kind"), "has no button")
        return Signal(signal.name, signal.at, signal.step, signal.kind, line=signal.line)
    return signal


def _step_behind(item: Item, drawing: Drawing, warning: bool) -> Step | None:
    facing = item.fields.choice("facing", FACINGS, "a direction of travel")
    if item.at is None or facing is None:
        return None
    steps, where = drawing.steps_from(item.at), point_text(item.at)
    ahead = [step for step in steps if dot(drawing.heading(step), FACINGS[facing]) > 0.01]
    sections = [drawing.tracks[step.track].section for step in steps]
    if not steps:
        item.complain(f"stands at {where}, where there is no track. Correct 'at'.")
    elif len(steps) > 2:
        item.complain(f"stands on the wissel at {where}. Move it to the joint before that wissel.")
    elif len(ahead) != 1:
        item.complain(f"faces {facing}, but no single track leaves {where} that way. Correct 'facing'.")
    elif len(steps) == 1 and not warning:
        item.complain(f"stands on the very end of the track at {where}. Draw some track before it.")
    elif not warning and sections[0] and sections[0] == sections[1]:
        item.complain(f"stands inside section {sections[0]}. Begin another section at {where}, or move it.")
    else:
        return ahead[0]
    return None


def fit_ends(items: list[Item], drawing: Drawing) -> list[End]:
    ends: dict[Point, End] = {}
    for item in items:
        kind = EndKind(item.fields.choice("kind", EndKind, "a kind of end") or EndKind.BOTH)
        protection = LineKind(item.fields.choice("line", LineKind, "a kind of line") or LineKind.ONE_WAY)
        if kind not in _ENDS_FOR.get(protection, (kind,)):
            item.complain(f"is on {protection}. Give it 'kind: {' or '.join(_ENDS_FOR[protection])}'.")
        if item.at is None:
            continue
        steps = drawing.steps_from(item.at)
        if len(steps) != 1:
            item.complain(
                f"is at {point_text(item.at)}, where no track stops. Put it on a track's last point."
            )
        elif item.at in ends:
            item.complain(f"is at the same point as end {ends[item.at].name}. Remove one.")
        else:
            label = item.fields.text("label")
            ends[item.at] = End(item.name, item.at, steps[0], kind, label, item.source.line, protection)
    return list(ends.values())
