"""Every family of rules. New equipment adds a file here, and a line to JUDGES."""

from nxtableau.training.examiner.rule import Judge
from nxtableau.training.examiner.rules import (
    accidents,
    cvl_storing,
    cvl_working,
    doorkoppelen,
    keys,
    lastgeving,
    lighting,
    marks,
    on_sight,
    open_line,
    power,
    released,
    reporting,
    revision,
    rust,
    sections,
    traffic,
    trailed,
    wissels,
)

JUDGES: tuple[type[Judge], ...] = (
    accidents.Accidents,
    lastgeving.Lastgeving,
    on_sight.OnSight,
    keys.Keys,
    marks.Marks,
    lighting.Lighting,
    rust.Rust,
    reporting.Reporting,
    wissels.Wissels,
    trailed.Trailed,
    sections.Sections,
    power.Power,
    cvl_working.RemoteWorking,
    cvl_storing.LineStoring,
    revision.Revisions,
    traffic.Traffic,
    released.Released,
    doorkoppelen.Doorkoppelen,
    open_line.OpenLine,
)
RULES = {rule.name: rule for judge in JUDGES for rule in judge.rules}
