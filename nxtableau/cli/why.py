"""Says why a signal, lamp, wissel or button is as it is, after a scenario's steps."""

import argparse
import sys
from typing import TYPE_CHECKING

from msgspec.structs import replace

from nxtableau.cli import common
from nxtableau.cli.status import FAILED, FINE
from nxtableau.names import Refused
from nxtableau.training.shift import Shift

if TYPE_CHECKING:
    from nxtableau.training.why.answer import Answer, Link


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help="a scenario or layout, or the name of a bundled one")
    parser.add_argument(
        "thing", nargs="*", metavar="THING", help="such as: sein 4. Without it, the control last worked"
    )
    parser.add_argument("--to", default="", metavar="END", help="about the signal's route to this eindknop")
    parser.add_argument("--way", default="", metavar="NORM|BS|AUT", help="how that route is worked")
    parser.add_argument("--at", metavar="TIME", help="at 8:05:30, or after '90 s', in place of at the end")
    parser.add_argument("--language", type=str.lower, choices=("en", "nl"), default="en")
    parser.add_argument("--practice", action="store_true", help="as in practice mode: name no fault")
    common.add_panel_option(parser)
    common.add_json_option(parser)


def execute(arguments: argparse.Namespace) -> int:
    from nxtableau.training.why.ask import Why  # the other commands do not pay for it

    scenario = common.open_scenario(arguments.file, arguments.panel)
    shift = Shift(replace(scenario, seed=0) if scenario.random_seed else scenario, play_steps=True)
    if arguments.at is None:
        shift.run()
    else:
        shift.box.advance(common.moment(arguments.at, scenario.timetable.start))
    why = Why(shift.box, discreet=arguments.practice)
    if not (thing := " ".join(arguments.thing) or why.last_worked()):
        raise Refused("nothing has been worked yet. Name a thing to ask about, such as: sein 4.")
    answer = why.ask(thing, arguments.to, arguments.way)
    if arguments.json:
        common.print_json({"ms": shift.box.now, **_as_data(answer, arguments.language)})
    else:
        _print(answer, arguments.language)
    for failure in (failures := shift.failures()):
        print(common.failure_text(scenario.path, failure), file=sys.stderr)
    return FAILED if failures else FINE


def _print(answer: "Answer", language: str) -> None:
    for sentence, cause in answer.told(language):
        print(sentence)
        for link in cause.chain if cause else ():
            print(f"    {link.label.get(language)} {link.state.get(language)}")


def _as_data(answer: "Answer", language: str) -> dict[str, object]:
    sentences = answer.sentences(language)
    causes = [
        {
            "kind": cause.kind,
            "sentence": sentence,
            "ms_left": cause.time_left,
            "shown": cause.shown,
            "chain": [_link_data(link) for link in cause.chain],
        }
        for cause, sentence in zip(answer.causes, sentences, strict=False)
    ]
    notes = sentences[len(sentences) - len(answer.notes) :]
    route = dict(zip(("begin", "end"), answer.route, strict=True)) if answer.route else None
    return {"thing": answer.thing, "route": route, "sentence": sentences[0], "causes": causes, "notes": notes}


def _link_data(link: "Link") -> dict[str, object]:
    contact = {"circuit": link.circuit, "front": link.is_front, "closed": link.closed}
    return {
        "name": link.name,
        "relay": link.is_relay,
        "up": link.up,
        "contact": contact if link.circuit else None,
    }
