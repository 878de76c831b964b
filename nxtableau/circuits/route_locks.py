"""Which ESRs and WSRs a plan needs, and what they are called."""

from collections import Counter, defaultdict

from nxtableau.plan.parts import Step
from nxtableau.plan.routes import RouteMap


class RouteLocks:
    """One relay for each section and direction that a route runs in: `5A ESR` holds 5AT eastbound.

    A section with several wissels or a crossing has one for each way in (`7 ESR`, `7 ESR2`). A route may
    leave such a section and come back to it, and a shared relay would then hold itself down for ever.
    """

    def __init__(self, route_map: RouteMap) -> None:
        self._map = route_map
        self.entered_by: dict[Step, str] = {}
        self._relays: defaultdict[tuple[str, bool], list[str]] = defaultdict(list)
        plan = route_map.plan
        wissels_in = Counter(end.section for end in plan.wissel_ends.values())
        wissels_in.update(crossing.section for crossing in plan.crossings.values() for _ in crossing.paths)
        for step in sorted(route_map.steps):
            section = plan.track(step).section
            if section is None or any(plan.track(s).section == section for s, _ in route_map.before(step)):
                continue
            east = route_map.eastbound[step]
            relays = self._relays[section, east]
            if not relays or wissels_in[section] > 1:
                number = len(relays) + 1 if relays else ""
                relays.append(f"{section.removesuffix('T')} {'ESR' if east else 'WSR'}{number}")
            self.entered_by[step] = relays[-1]

    def along(self, step: Step) -> list[str]:
        """Those that hold this step's section in this step's direction."""
        section = self._map.plan.track(step).section
        return self._relays.get((section, self._map.eastbound[step]), []) if section else []

    def of(self, section: str) -> list[str]:
        return [*self._relays.get((section, True), []), *self._relays.get((section, False), [])]
