"""The Haki: a button starts it, and the train stops it. Chapter 14."""

from nxtableau.circuits.overweg.cabinet import FIVE_MINUTES, Cabinet, slow_to_drop
from nxtableau.circuits.wiring import tpr
from nxtableau.plan import terminals
from nxtableau.relays.contacts import back, front, series


def wire(cabinet: Cabinet) -> None:
    w, x = cabinet.w, cabinet.name
    w.circuit = "overweg installatie"
    close, reopen = (w.network.add_input(terminals.haki_button(x, text)) for text in ("sluiten", "openen"))
    clear = series(front(tpr(track.section)) for track in cabinet.overweg.tracks)
    pbsr = cabinet.relay(f"{x} PBSR", close | front(f"{x} PBSR") & clear & back(reopen.source), up=False)
    cabinet.relay(f"{x} XKTER", clear | pbsr, slow_to_drop(FIVE_MINUTES))
    # Its own contact keeps a section that fails by itself from stopping the road: 14.3.
    cabinet.relay(f"{x} XSR", back(pbsr.source) & (clear | front(f"{x} XSR") | back(f"{x} XKTER")))
    w.network.add_output(
        terminals.overweg_lights(x), {"red flashing": cabinet.mains & back(f"{x} XSR")}, "dark"
    )
    w.network.add_output(terminals.haki_lamp(x), {"white": pbsr & back(close.source)}, "dark")
