"""What the tests of remote working share."""

from functools import cache

from nxtableau.files import library
from nxtableau.files.layout.reader import load_layout
from tests.support import do, waalwijk_with

ANSWERED = 40_000  # ms in which commands go out, wissels run, and every indication comes back


@cache
def remote_waalwijk(startknoppen=False):
    return waalwijk_with("panel:", f"onderpost: yes\nstartknoppen: {'yes' if startknoppen else 'no'}\npanel:")


@cache
def veenlijn():
    return load_layout(library.layouts()["veenlijn"])


def hold_for(box, control, time):
    do(box, "hold", control)
    box.advance(time)
    do(box, "release", control)


def controle_signalering(box, station):
    do(box, "hold", f"startknop {station}")
    hold_for(box, "schakelaar controle signalering", 2500)
    do(box, "release", f"startknop {station}")
