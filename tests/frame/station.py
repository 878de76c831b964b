"""Eikendonk with any method of holding."""

from functools import cache

from nxtableau.files import library
from tests.support import plan_from

HOLDING = "  holding: nokken 104/105\n"


def eikendonk_text(holding="nokken 104/105", more=""):
    text = library.layouts()["eikendonk"].read_text(encoding="utf-8")
    assert HOLDING in text
    return text.replace(HOLDING, f"  holding: {holding}\n" + (f"  {more}\n" if more else ""))


@cache
def eikendonk(holding="nokken 104/105", more=""):
    return plan_from(eikendonk_text(holding, more))
