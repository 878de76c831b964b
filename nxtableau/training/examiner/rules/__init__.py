"""Every family of rules. New equipment adds a file here, and a line to JUDGES."""

from nxtableau.training.examiner.rule import Judge
from nxtableau.training.examiner.rules import (
    accidents,
    cvl_storing,
    cvl_working,
    doorkoppelen,
    frame,
    keys,
    lastgeving,
    lighting,
    marks,
    on_sight,
    open_line,
    overwegen,
    power,
    released,
    reporting,
    revision,
    rust,
    sections,
    stop_door,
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
    stop_door.StopAndDoor,
    overwegen.Overwegen,
)
# A mechanical frame has none of the lamps, keys and buttons that the others go by.
FRAME_JUDGES: tuple[type[Judge], ...] = (accidents.Accidents, traffic.Traffic, frame.FrameWork)
RULES = {rule.name: rule for judge in (*JUDGES, *FRAME_JUDGES) for rule in judge.rules}
