"""The names of the cables between the relay room and the field, for both sides to use."""

from nxtableau.plan.parts import Lie

TRACK_FEED = "voeding 110V"
VITAL_FEED = "voeding 12V"
CONTROL_FEED = "voeding 28V"
MOTOR_FEED = "voeding 136V"
SIGNAL_FEED = "voeding seinen"
FEEDS = (TRACK_FEED, VITAL_FEED, CONTROL_FEED, MOTOR_FEED, SIGNAL_FEED)
RECTIFIERS = {
    "gelijkrichter 12V": VITAL_FEED,
    "gelijkrichter 28V": CONTROL_FEED,
    "gelijkrichter 136V": MOTOR_FEED,
}
HOOFDPOST_FEED = "voeding CVL-post"
HOOFDPOST_RECTIFIER = "gelijkrichter CVL-post"
CODEGEVER = "codegever"
INSULATION = "isolatie"


def rails(section: str) -> str:
    """Closed while the track current gets through to the far end of the section."""
    return f"spoorstroom {section}"


def detection(end: str, lie: Lie) -> str:
    return f"controle {end} {lie.letter}"


def motor_cutout(end: str, lie: Lie) -> str:
    """Closed once the machine has finished its run to this lie."""
    return f"eindstand {end} {lie.letter}"


def motor(end: str) -> str:
    return f"motor {end}"


def signal(name: str) -> str:
    return f"sein {name}"


def speed_number(signal: str) -> str:
    return f"cijferbak {signal}"


def grendel_locked(name: str) -> str:
    return f"gegrendeld {name}"


def grendel_magnet(name: str) -> str:
    """An output, "free" or "held"."""
    return f"ontgrendeling {name}"


def cabinet_switch(area: str) -> str:
    return f"kastschakelaar {area}"


def local_button(wissel: str, lie: Lie) -> str:
    return f"drukknop {wissel} {lie.letter}"


def neighbour_sends(end: str) -> str:
    """Closed while the neighbouring post asks for the line, or has a route set onto it."""
    return f"buurpost {end}"


def neighbour_switches_off(end: str) -> str:
    return f"buurpost {end} uit"


def direction(end: str) -> str:
    """An output: "in", "uit" or "geen", as seen from this station."""
    return f"rijrichting {end}"


def overweg_mains(overweg: str) -> str:
    """The 110 V, and with it the relays of the aankondiging."""
    return f"netspanning {overweg}"


def overweg_battery(overweg: str) -> str:
    return f"batterijspanning {overweg}"


def overweg_charged(overweg: str) -> str:
    """Closed while the rectifier keeps the battery above 14.3 V."""
    return f"laadspanning {overweg}"


def yellow_mains(overweg: str) -> str:
    return f"netspanning voorlichten {overweg}"


def overweg_lights(overweg: str) -> str:
    return f"overweglichten {overweg}"


def yellow_lights(overweg: str) -> str:
    return f"voorlichten {overweg}"


def overweg_bells(overweg: str) -> str:
    """An output, "ringing" or "silent"."""
    return f"overwegschel {overweg}"


def steller(barrier: str) -> str:
    """An output: "up" or "down" for the motor, "held" for the holding coil alone, or "free"."""
    return f"steller {barrier}"


def cam(barrier: str, purpose: str) -> str:
    return f"walscontact {barrier} {purpose}"


def sleutelschakelaar(track: str) -> str:
    return f"sleutelschakelaar {track}"


def haki_button(overweg: str, engraving: str) -> str:
    return f"hakiknop {overweg} {engraving}"


def haki_lamp(overweg: str) -> str:
    return f"hakilampje {overweg}"


def kastje_key(buttons: str) -> str:
    return f"medewerking {buttons}"


def kastje_lamp(buttons: str) -> str:
    return f"medewerkingslampje {buttons}"


def melder_resistor(overweg: str) -> str:
    """An output: "bridged" while all is well, and else "in the line"."""
    return f"meldweerstand {overweg}"


def melder_reading(melder: str, value: int | str) -> str:
    """Closed at this mark of a meter, or while this binary digit of a Dateq is at rest."""
    return f"meetwaarde {melder} {value}"


def decoder_feed(melder: str) -> str:
    return f"voeding decoder {melder}"
