"""The interface language. Source texts are English; each subpackage has its own Dutch catalogue."""

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator

from nxtableau import bundled

LANGUAGES = {"nl": "Nederlands", "en": "English"}

_PROPERTY = "language"


def usual_language() -> str:
    """Dutch, unless the computer is set to English."""
    return "en" if QLocale.system().language() == QLocale.Language.English else "nl"


def set_language(language: str) -> None:
    """Texts that are made from now on are in this language."""
    app = QCoreApplication.instance()
    assert app is not None
    for translator in app.findChildren(QTranslator):
        app.removeTranslator(translator)
        translator.setParent(None)
    qt_own = f"{QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)}/qtbase_{language}.qm"
    for catalogue in (qt_own, *(bundled.RESOURCES / "translations").glob(f"*_{language}.qm")):
        translator = QTranslator(app)
        if translator.load(str(catalogue)):
            app.installTranslator(translator)
    app.setProperty(_PROPERTY, language)


def current_language() -> str:
    app = QCoreApplication.instance()
    return str((app and app.property(_PROPERTY)) or "en")
