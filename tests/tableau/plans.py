"""Plans that are hard to draw."""

import re
from functools import cache, partial

from nxtableau.files.layout.reader import load_layout
from tests.random_plans import ladder_layout, random_layout
from tests.support import ROOT, plan_from, waalwijk_text, waalwijk_with

_POINT = re.compile(r"\[(-?[\d.]+), (-?[\d.]+)\]")

#  A2 --2>|<4-- 1A --- 3A --|6>|<8-- A6      tracks one square long, one square apart,
#                  X                         signals back to back,
#  A4 --------- 3B --- 1B ----------| A8     and a scissors crossover
CRAMPED = """
format: 1
title: "Krap <b>&</b> Kleinerveen-Oosterwijtwerd aansluiting, post T (tijdelijk emplacement)"
tracks:
  - {from: [0, 0], to: [1, 0], section: A2T, length: 300, label: een erg lang opschrift bij een kort spoor}
  - {from: [1, 0], to: [2.5, 0], section: 1AT, length: 50}
  - {from: [2.5, 0], to: [4, 0], section: 3AT, length: 50}
  - {from: [4, 0], to: [5, 0], section: A6T, length: 300}
  - {from: [0, 1], to: [2.5, 1], section: 3BT, length: 50}
  - {from: [2.5, 1], to: [4, 1], section: 1BT, length: 50}
  - {from: [4, 1], to: [5, 1], length: 100, overhead wire: no}
  - {from: [2, 0], to: [2.5, 0.5], section: 1AT, length: 20}
  - {from: [2.5, 0.5], to: [3, 1], section: 1BT, length: 20}
  - {from: [3, 0], to: [2.5, 0.51], section: 3AT, length: 20}
  - {from: [2.5, 0.51], to: [2, 1], section: 3BT, length: 20}
wissels: {1A: {at: [2, 0]}, 1B: {at: [3, 1]}, 3A: {at: [3, 0]}, 3B: {at: [2, 1]}}
signals:
  2: {at: [1, 0], facing: right, automatic: yes}
  4: {at: [1, 0], facing: left}
  6: {at: [4, 0], facing: right}
  8: {at: [4, 0], facing: left}
  12: {at: [4, 1], facing: left}
ends:
  A2: {at: [0, 0], kind: both ways, label: van en naar het westen}
  A4: {at: [0, 1], kind: exit}
  A6: {at: [5, 0], kind: both ways}
  A8: {at: [5, 1], kind: buffer stop}
"""


def redrawn(text, move):
    return _POINT.sub(lambda p: "[{:g}, {:g}]".format(*move(float(p[1]), float(p[2]))), text)


def _upright():
    text = redrawn(waalwijk_text(), lambda x, y: (-y + 0.0, x))
    return plan_from(text.replace("facing: right", "facing: down").replace("facing: left", "facing: up"))


def with_every_lamp():
    return waalwijk_with(
        "norm over aut: yes",
        "modern supply lamps: yes",
        "approach: [A4T, B4T]",
        "approach: [A4T, B4T], vooraankondiging: B4T",
    )


_FILES = sorted((*ROOT.glob("tests/scenarios/equipment/plans/*.yaml"), *ROOT.glob("layouts/*/layout.yaml")))
_PLANS = {
    "every lamp": with_every_lamp,
    "cramped": lambda: plan_from(CRAMPED),
    "upright": _upright,
    "slanting": lambda: plan_from(redrawn(waalwijk_text(), lambda x, y: (x - y / 2, y + x / 2))),
    "squeezed": lambda: plan_from(redrawn(waalwijk_text(), lambda x, y: (x / 2, y / 4))),
    "coarse grid": lambda: plan_from(redrawn(waalwijk_text(), lambda x, y: (x * 20, y * 20))),
    "100 wissels": lambda: plan_from(ladder_layout(50)),
    **{f"random {seed}": lambda seed=seed: plan_from(random_layout(seed)) for seed in range(3)},
    **{
        path.parent.name if path.stem == "layout" else path.stem: partial(load_layout, path)
        for path in _FILES
    },
}
NAMES = tuple(_PLANS)


@cache
def plan_called(name):
    return _PLANS[name]()
