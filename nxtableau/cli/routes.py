"""Lists the routes that follow from a layout."""

import argparse
import sys

from nxtableau.cli import common
from nxtableau.cli.status import FINE
from nxtableau.plan.routes import MOST_ROUTES, Route, RouteMap


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("layout", metavar="LAYOUT", help="a layout file, or a bundled layout")
    common.add_json_option(parser)


def execute(arguments: argparse.Namespace) -> int:
    route_map = RouteMap(common.open_scenario(arguments.layout).plan)
    routes = route_map.routes(MOST_ROUTES + 1)
    if len(routes) > MOST_ROUTES:
        routes = route_map.routes()
        print(f"This plan has more than {MOST_ROUTES} paths; the list stops there.", file=sys.stderr)
    if arguments.json:
        common.print_json([_as_json(route) for route in routes])
        return FINE
    for route in routes:
        lies = dict.fromkeys(f"{turn.wissel.wissel}{turn.lie.letter}" for turn in route.turns if turn.wissel)
        notes = ["alternative"] * (not route.preferred) + ["on sight only"] * route_map.on_sight_only(route)
        print(f"{route.begin.name + '-' + route.exit.name:9} {' '.join(lies):14} {', '.join(notes)}".rstrip())
    preferred = sum(route.preferred for route in routes)
    print(f"{preferred} routes, {len(routes) - preferred} alternatives")
    return FINE


def _as_json(route: Route) -> dict[str, object]:
    wissels = {name: lie.letter for name, lie in route.wissels.items()}
    return {
        "begin": route.begin.name,
        "end": route.exit.name,
        "wissels": wissels,
        "preferred": route.preferred,
    }
