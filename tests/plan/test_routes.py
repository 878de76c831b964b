from nxtableau.plan.routes import RouteMap
from tests.random_plans import ladder_layout
from tests.support import plan_from, waalwijk

PREFERRED = """
2-12 1N 3N 5N; 2-14 1R 5N; 4-12 1N 5R; 4-14 1N 5N; 6-12 3R 5N; 12-A16 9N 11R; 12-A18 9N 11N; 14-A16 9N 11N;
14-A18 9R 11N; 10-A2 5N 3N 1N; 10-A4 5R 1N; 10-A6 5N 3R; 8-A2 5N 1R; 8-A4 5N 1N; 16-8 11N 9N; 16-10 11R 9N;
18-8 11N 9R; 18-10 11N 9N
"""
ALTERNATIVES = "2-12 1R 5R; 14-A16 9R 11R; 10-A2 5R 1R; 16-8 11R 9R"


def written(route):
    lies = dict.fromkeys(f"{turn.wissel.wissel}{turn.lie.letter}" for turn in route.turns if turn.wissel)
    return f"{route.begin.name}-{route.exit.name} {' '.join(lies)}"


def test_waalwijk_has_its_18_routes_and_4_alternatives():
    routes = RouteMap(waalwijk()).routes()
    for preferred, table in ((True, PREFERRED), (False, ALTERNATIVES)):
        found = [written(route) for route in routes if route.preferred is preferred]
        assert sorted(found) == sorted(line.strip() for line in table.split(";"))


def test_the_letters_at_the_keys():
    letters = {name: wissel.letter for name, wissel in waalwijk().wissels.items()}
    assert letters == {"1": "R", "3": "R", "5": "L", "9": "L", "11": "R"}


def test_the_first_tegensein_of_each_exit():
    found = {exit.name: exit.tegensein.name for exit in RouteMap(waalwijk()).exits.values()}
    platforms = {"14": "8", "12": "10", "8": "14", "10": "12"}
    assert found == platforms | {f"A{n}": str(n) for n in (2, 4, 6, 16, 18)}


def test_listing_stops_at_its_limit():
    assert len(RouteMap(plan_from(ladder_layout(80))).routes(limit=500)) == 500
