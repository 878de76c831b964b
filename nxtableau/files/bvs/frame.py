"""The chapters for a station that is worked from a mechanical frame."""

from nxtableau.files.bvs.content import Chapter, Station, in_order
from nxtableau.frame.build import build_frame
from nxtableau.frame.distances import distances


def wisselstraten(s: Station) -> Chapter:
    frame = build_frame(s.plan)
    rows = (
        (
            straat.name,
            " ".join(f"{wissel}{lie.letter}" for wissel, lie in straat.lies.items()),
            *((group.keeper, straat.rail or "") if (group := frame.group_of(straat.krukje)) else ("", "")),
        )
        for straat in frame.straten
    )
    lead = s.say(
        "N is de normale stand, R de omgelegde. Een wisselstraat blijft vastgehouden tot de laatste as de "
        "vermelde sectie heeft verlaten.",
        "N is the normal lie, R the reverse. Holding lasts until the last axle has left the section.",
    )
    table = s.table("Krukje|Wissels|Vastgehouden door|Sectie", "Krukje|Wissels|Held by|Section", rows)
    return s.chapter("Wisselstraten", "", lead, table)


def wissels(s: Station) -> Chapter:
    rules = s.plan.frame
    metres = distances(s.plan, rules.post) if rules.post else {}
    guards = {"druklat": rules.druklat, s.say("geïsoleerd", "insulated"): rules.insulated}
    rows = (
        (
            name,
            f"{metres[name]:.0f} m" if name in metres else "",
            ", ".join(guard for guard, fitted in guards.items() if s.plan.blades[name].wissel in fitted),
        )
        for name in sorted(s.plan.wissel_ends, key=in_order)
    )
    lead = s.say(
        "Met het handel omhoog ligt een wissel normaal.", "With its handel up, a wissel lies normal."
    )
    table = s.table("Wissel|Afstand tot de post|Beveiliging", "Wissel|From the post|Protection", rows)
    return s.chapter("Wissels", "", lead, table)
