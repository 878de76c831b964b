"""The instructor's say over the people: revisions, closed tracks, the light, and how long things take."""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from msgspec import Struct
from msgspec.structs import replace

from nxtableau import units
from nxtableau.names import Refused, key
from nxtableau.plan.parts import Lie
from nxtableau.training.actions import Action, Verb
from nxtableau.training.people import fields as f
from nxtableau.training.people import reports
from nxtableau.training.people import revision as r
from nxtableau.training.people.forms import ALW, FUNCTIONARIS, Field, fill_in
from nxtableau.training.people.neighbour import OFFERS, posts_of
from nxtableau.training.people.person import USUAL_TIMES

if TYPE_CHECKING:
    from nxtableau.training.box import Box

VISIBILITY = {"daylight": "Het is licht.", "night": "Het is donker.", "fog": "Er hangt mist."}
_USUAL_WORK = "15 min"


class Instruction(Struct, frozen=True):
    """A verb's shape: its thing, its value if it takes one, and its options."""

    verb: str
    thing: Field
    value: Field | None = None
    options: tuple[Field, ...] = ()


def _named(kind: str, field: Field) -> Field:
    """As the thing of a step it is `wissel 5`, and a bare `5` will do."""
    return Field(
        kind,
        lambda box: [f"{kind} {name}" for name in field.offered(box)],
        convert=lambda box, typed: f"{kind} {field.read(box, key(typed).removeprefix('sectie '))}",
    )


def _duration(name: str) -> Field:
    return Field(name, convert=lambda _box, typed: units.duration_text(units.duration(typed)))


def _flag(name: str) -> Field:
    return Field(name, ("yes", "no"), False, convert=lambda _box, t: "yes" if units.yes_or_no(t) else "no")


def _protect(box: "Box", typed: str) -> str:
    parts = [part.strip().rpartition(" ") for part in typed.split(",")]
    if not all(name for name, _, _ in parts):
        raise Refused(
            f"'{typed}' will not do for 'protect'. Write wissels with their lies: 1 normal, 9 reverse."
        )
    return ", ".join(f"{f.WISSEL.read(box, name)} {_LIE.read(box, lie)}" for name, _, lie in parts)


def _gevaartekens(box: "Box", typed: str) -> str:
    return ", ".join(box.check(Action("mark", name.strip())).thing for name in typed.split(","))


_LIE = Field(
    "clamp", tuple(lie.value for lie in Lie), False, {word: lie.value for word, lie in f.LIES.items()}
)
_TRACK = _named("spoor", f.SPOOR)
INSTRUCTIONS = (
    Instruction(
        "start revision",
        _named("wissel", f.WISSEL),
        options=(
            Field("schakelkastje", (r.SIDES, r.LIE_NAMES, r.NO_KASTJE), False, {"geen": r.NO_KASTJE}),
            _flag("traffic"),
            _LIE,
            Field("protect", required=False, convert=_protect),
            Field("gevaartekens", required=False, convert=_gevaartekens),
            _duration("work").optional,
            _flag("unclamp"),
            _flag("zero"),
        ),
    ),
    Instruction("close track", _TRACK),
    Instruction("open track", _TRACK),
    Instruction("visibility", Field("light", tuple(VISIBILITY))),
    Instruction("staff", Field("person", (FUNCTIONARIS,)), Field("presence", ("absent", "present"))),
    Instruction("offers", Field("post", lambda box: posts_of(box.plan)), Field("trains", OFFERS)),
    Instruction("timing", Field("activity", (*USUAL_TIMES, "walk")), _duration("time")),
)


class Instructor:
    def __init__(self, box: "Box") -> None:
        self.visibility = "daylight"
        self.closed_tracks: list[str] = []
        self._box = box

    def verbs(self) -> list[Verb]:
        deeds: dict[str, Callable[[Action], None]] = {
            "start revision": self._start_revision,
            "close track": self._close_track,
            "open track": self._open_track,
            "visibility": self._set_visibility,
            "staff": self._set_staff,
            "offers": self._set_offers,
            "timing": self._set_time,
        }
        return [
            Verb(
                shape.verb,
                partial(self._check, shape.verb),
                deeds[shape.verb],
                takes_value=shape.value is not None,
                options=tuple(option.name for option in shape.options),
                ready=self._ready,
            )
            for shape in INSTRUCTIONS
        ]

    def _check(self, verb: str, action: Action) -> Action:
        shape = next(shape for shape in INSTRUCTIONS if shape.verb == verb)
        if verb == "start revision" and self._box.frame:
            raise Refused("a wisselrevisie goes by the wisselsleutels. Choose an NX panel type for it.")
        options = fill_in(self._box, verb, shape.options, action.options)
        if options.get("traffic") == "no" and options.get("schakelkastje", r.NO_KASTJE) != r.NO_KASTJE:
            raise Refused("a wissel that is not run over needs no schakelkastje. Remove one of the two keys.")
        return replace(
            action,
            thing=shape.thing.read(self._box, action.thing),
            value=shape.value.read(self._box, action.value) if shape.value else "",
            options=options,
        )

    def _ready(self, action: Action) -> None:
        name = action.thing.partition(" ")[2]
        revision = self._box.people.alw.revisions.get(name)
        if action.verb == "start revision" and revision and not revision.finished:
            raise Refused(f"{action.thing} is under revision already. Have that one signed off first.")
        if action.verb == "close track" and name in self.closed_tracks:
            raise Refused(f"{action.thing} is out of service already. Use 'open track' to give it back.")
        if action.verb == "open track" and name not in self.closed_tracks:
            raise Refused(f"{action.thing} is in service. Use 'close track' to take it out.")

    def _start_revision(self, action: Action) -> None:
        options, wissel = action.options, self._box.plan.wissels[action.thing.partition(" ")[2]]
        kastje = options.get("schakelkastje", r.NO_KASTJE if options.get("traffic") == "no" else r.SIDES)
        pairs = (part.rpartition(" ") for part in options.get("protect", "").split(", ") if part)
        protect = {name: Lie(lie) for name, _, lie in pairs}
        keys = [f"wisselsleutel {name}" for name in (wissel.name, *protect)]
        tso = r.Tso(
            wissel=wissel,
            kastje=kastje,
            traffic=kastje != r.NO_KASTJE or options.get("traffic") == "yes",
            lie=Lie(options.get("clamp", Lie.NORMAL)),
            protect=protect,
            gevaartekens=tuple(
                dict.fromkeys(filter(None, keys + options.get("gevaartekens", "").split(", ")))
            ),
            work=units.duration(options.get("work", _USUAL_WORK)),
            unclamp=options.get("unclamp") == "yes",
            zero=options.get("zero") == "yes",
        )
        self._box.people.alw.start(tso)

    def _close_track(self, action: Action) -> None:
        self.closed_tracks.append(action.thing.partition(" ")[2])
        self._tell_of_track(action, "track closed")

    def _open_track(self, action: Action) -> None:
        self.closed_tracks.remove(action.thing.partition(" ")[2])
        self._tell_of_track(action, "track opened")

    def _tell_of_track(self, action: Action, kind: str) -> None:
        box, name = self._box, action.thing.partition(" ")[2]
        box.log.add(kind, action.thing, hidden=True, sections=", ".join(f.named_tracks(box.plan)[name]))
        form = reports.TRACK_CLOSED if name in self.closed_tracks else reports.TRACK_OPEN
        box.people.telephone.ring(form.message(ALW, spoor=name))

    def _set_visibility(self, action: Action) -> None:
        self.visibility = action.thing
        self._box.people.telephone.note(VISIBILITY[action.thing])
        self._box.log.add("visibility changes", action.thing)

    def _set_staff(self, action: Action) -> None:
        self._box.people.functionaris.present = action.value == "present"

    def _set_offers(self, action: Action) -> None:
        self._box.people.posts[action.thing].offers = action.value

    def _set_time(self, action: Action) -> None:
        self._box.people.times[action.thing] = units.duration(action.value)
