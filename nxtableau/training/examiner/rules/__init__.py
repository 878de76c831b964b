"""Every family of rules. New equipment adds a file here, and a line to JUDGES."""

from nxtableau.training.examiner.rule import Judge
from nxtableau.training.examiner.rules import accidents

JUDGES: tuple[type[Judge], ...] = (accidents.Accidents,)
RULES = {rule.name: rule for judge in JUDGES for rule in judge.rules}
