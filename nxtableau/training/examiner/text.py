"""What the examiner says, in both languages."""

from msgspec import Struct

DUTCH, ENGLISH = "nl", "en"


class Text(Struct, frozen=True):
    nl: str
    en: str = ""

    def get(self, language: str) -> str:
        """`language` is `nl` or `en`, also as `en_GB`. Dutch stands in for missing English."""
        return self.en if self.en and not language.startswith(DUTCH) else self.nl

    def fill(self, **values: "str | int | Text") -> "Text":
        def worded(language: str) -> str:
            words = {name: v.get(language) if isinstance(v, Text) else v for name, v in values.items()}
            return self.get(language).format(**words)

        return Text(worded(DUTCH), worded(ENGLISH))
