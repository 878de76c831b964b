"""Writes the JSON Schemas in resources/schemas, from the keys that the file readers know.

They are for an editor's completion. `nxtableau check` has the last word: it knows the names too.
"""

import json
from collections.abc import Iterable, Mapping
from pathlib import Path

from nxtableau.files import goals, library, scenario, steps, timetable
from nxtableau.files.document import FORMAT
from nxtableau.files.layout import items, local, overwegen, reader, stations, tracks
from nxtableau.files.layout.frame import KEYS as FRAME_KEYS
from nxtableau.plan.frame import Holding
from nxtableau.plan.overwegen import STELLERS, MelderKind, OverwegKind
from nxtableau.plan.panels import EVERY_PANEL
from nxtableau.plan.parts import EndKind, Lie, LineKind, SignalKind, WisselKind
from nxtableau.training.box import Box

FOLDER = Path(__file__).resolve().parent.parent / "resources" / "schemas"

Schema = dict[str, object]

TEXT: Schema = {"type": ["string", "number", "boolean"]}
WORDS: Schema = {"anyOf": [TEXT, {"type": "object", "properties": {"nl": TEXT, "en": TEXT}}]}
POINT: Schema = {
    "type": "array",
    "items": {"type": "number"},
    "minItems": 2,
    "maxItems": 2,
    "examples": [[0, 0]],
}


def offering(*examples: object) -> Schema:
    """Any text will do, since letter case is free; these are what an editor offers."""
    return TEXT | {"examples": list(examples)}


def listed(item: Schema) -> Schema:
    return {"anyOf": [{"type": "array", "items": item}, item]}


def named(item: Schema) -> Schema:
    return {"type": ["object", "null"], "additionalProperties": item}


def mapping(
    required: Iterable[str], optional: Iterable[str], shapes: Mapping[str, Schema] | None = None
) -> Schema:
    known = USUAL | dict(shapes or {})
    properties = {name: known.get(name, {}) for name in (*required, *optional)}
    return {
        "type": "object",
        "properties": properties,
        "required": list(required),
        "additionalProperties": False,
    }


FLAGS = (
    *stations.WORKING,
    *("automatic", "on sight", "doorkoppelen", "speed numbers", "return to normal", "indication only"),
    *(
        "overhead wire",
        "electric",
        "reliable detection",
        "norm over aut",
        "on sight stays",
        "modern supply lamps",
        "every station",
        "onderpost checks tegensein",
    ),
)
TIMES = (
    *("wait", "within", "during", "after", "for", "intermittent", "repeat", "delays", "time limit"),
    *("release time", "wissel time", "battery time", "wissels vrijmaken"),
)
USUAL: dict[str, Schema] = {
    "format": {"const": FORMAT},
    "panel": offering(*EVERY_PANEL),
    "facing": offering(*items.FACINGS),
    "length": offering("100 m"),
    **dict.fromkeys(("start", "depart"), offering("8:00")),
    **dict.fromkeys(FLAGS, offering("yes", "no")),
    **dict.fromkeys(TIMES, offering("10 s", "2 min")),
    **dict.fromkeys(
        ("speed", "line speed", "curve speed", "on sight speed"), offering("40 km/h", "130 km/h")
    ),
    **dict.fromkeys(("title", "label", "section", "abbreviation", "platform"), TEXT),
}


def timetable_schema() -> Schema:
    train = mapping(timetable.TRAIN_REQUIRED, timetable.TRAIN_OPTIONAL, {"at": offering("8:00")})
    return mapping((), timetable.KEYS, {"trains": listed(train)})


def layout_schema() -> Schema:
    own: dict[str, dict[str, Schema]] = {
        "wissel": {
            "kind": offering(*WisselKind),
            "normal": offering("straight", "curved"),
            "prefer": offering(*Lie),
            "slip": offering("above", "below"),
        },
        "signal": {"kind": offering(*SignalKind)},
        "end": {"kind": offering(*EndKind), "line": offering(*LineKind)},
        "overweg": {
            "kind": offering(*OverwegKind),
            "at": {"anyOf": [POINT, {"type": "array", "items": POINT}]},
            "steller": offering(*STELLERS),
            "signals wait for": offering(*overwegen.WAITS),
            **dict.fromkeys(overwegen.FLAGS, offering("yes", "no")),
        },
        "storingsmelder": {"kind": offering(*MelderKind)},
        "stop buttons": {"time": offering("45 s"), "kastje": offering("yes", "no")},
    }
    shapes: dict[str, Schema] = {
        f"{kind}s": named(mapping(*keys, {"at": POINT, "bridge": POINT} | own.get(kind, {})))
        for kind, keys in items.KEYS.items()
    }
    for name, (kind, required, optional) in overwegen.KEYS.items():
        shapes[name] = named(mapping(required, optional, own[kind]))
    points = {"from": POINT, "to": POINT, "via": listed(POINT)}
    shapes |= {
        "tracks": listed(mapping(tracks.REQUIRED, tracks.OPTIONAL, points)),
        "required wissels": listed(mapping(*local.REQUIREMENT_KEYS)),
        "stations": named(mapping((), stations.KEYS)),
        "rules": mapping((), reader.RULE_KEYS),
        "frame": mapping((), FRAME_KEYS, {"holding": offering(*Holding), "post": POINT}),
        "timetable": timetable_schema(),
    }
    return {"title": "nxtableau layout"} | mapping(reader.REQUIRED, reader.OPTIONAL, shapes)


def scenario_schema() -> Schema:
    box = Box(reader.load_layout(library.layouts()["waalwijk"]))
    kinds = dict.fromkeys(kind for faults in box.faults.catalogue.fixed.values() for kind in faults)
    step: Schema = {"$ref": "#/definitions/step"}
    states = named(offering("dark", "red", "yellow", "yellow flashing", "white", "white flashing", "green"))
    verbs = {name: named(TEXT) if verb.takes_value else TEXT for name, verb in box.verbs.items()}
    verbs |= {
        "expect": states,
        "fault": named(offering(*kinds)),
        "set": named(offering("up", "middle", "down")),
    }
    verbs |= {"say": WORDS, "if": states, "then": listed(step), "else": listed(step)}
    options = [option for verb in box.verbs.values() for option in verb.options]
    verbs |= {name: {"anyOf": [verbs[name], TEXT]} for name in options if name in verbs}
    event: dict[str, Schema] = {
        "when": states,
        "do": listed(step),
        "one of": {"type": "array", "items": listed(step)},
    }
    shapes: dict[str, Schema] = {
        "layout": offering("waalwijk"),
        "rules": listed(offering("II-24", "III-7")),
        "timetable": {"anyOf": [timetable_schema(), {"const": "layout"}]},
        "events": listed(mapping((), steps.EVENT_KEYS, event)),
        "steps": listed(step),
        "briefing": WORDS,
        "seed": offering(1, "random"),
        "goals": listed(
            mapping(
                ("text",),
                (*goals.KINDS, *goals.OTHER_KEYS),
                {"text": WORDS, "hint": WORDS, "after": listed(TEXT)},
            )
        ),
    }
    definitions = {"step": mapping((), dict.fromkeys([*verbs, "wait", "within", "during", *options]), verbs)}
    return {"title": "nxtableau scenario", "definitions": definitions} | mapping(
        scenario.REQUIRED, scenario.OPTIONAL, shapes
    )


def schemas() -> dict[str, str]:
    draft: Schema = {"$schema": "http://json-schema.org/draft-07/schema#"}
    made = {"layout": layout_schema(), "scenario": scenario_schema()}
    return {
        f"{name}.schema.json": json.dumps(draft | schema, indent=1) + "\n" for name, schema in made.items()
    }


if __name__ == "__main__":
    FOLDER.mkdir(exist_ok=True)
    for file_name, text in schemas().items():
        (FOLDER / file_name).write_text(text, encoding="utf-8", newline="\n")
