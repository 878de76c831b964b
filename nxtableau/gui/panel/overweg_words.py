"""What happens at an overweg, in words for the log."""

from PySide6.QtCore import QCoreApplication

translate = QCoreApplication.translate


def templates() -> dict[str, str]:
    return {
        "operate": translate("Overweg", "{thing} worked on the spot: {value}."),
        "medewerking": translate("Overweg", "The conductor of {thing} turns the key in {kastje}."),
        "overweg passed": translate("Overweg", "{thing} reaches {overweg} after {warning} of warning."),
        "open overweg": translate("Overweg", "{thing} has run over {overweg} while it was open!"),
    }


def words() -> dict[str, str]:
    return {
        "warning": translate("Overweg", "warning"),
        "closed": translate("Overweg", "closed"),
        "falling": translate("Overweg", "falling"),
        "rising": translate("Overweg", "rising"),
        "ringing": translate("Overweg", "ringing"),
        "broken": translate("Overweg", "broken off"),
    }
