"""Looks a text up in the current language, and fills in its placeholders."""

import datetime
import gettext
import io
import re
from collections.abc import Mapping
from functools import cache
from pathlib import Path

from checker.translation.current import language, rule_texts
from checker.translation.figures import local_date, local_number

LOCALES = Path(__file__).with_name("locales")
# Narrower than str.format, which would let a catalogue reach into a value's attributes.
PLACEHOLDER = re.compile(r"\{(\w+)(?::([^{}]*))?\}")


@cache
def own_catalogue(code: str) -> gettext.NullTranslations:
    """Return the program's own texts in a language. The `.po` file is compiled in memory."""
    from babel.messages.mofile import write_mo
    from babel.messages.pofile import read_po

    compiled = io.BytesIO()
    with (LOCALES / f"{code}.po").open("rb") as file:
        write_mo(compiled, read_po(file))
    compiled.seek(0)
    return gettext.GNUTranslations(compiled)


def _(message: str, /, **values: object) -> str:
    """Translate a text now. A placeholder that gets no value stays, to be filled later."""
    if language() != "en" and message:
        said = own_catalogue(language()).gettext(message)
        # The words and the help of a pack's input are in the pack's catalogue.
        message = said if said != message else rule_texts().get(message) or said
    return fill(message, values)


def ngettext(singular: str, plural: str, count: int, /, **values: object) -> str:
    """Translate the form that suits `count`, which also fills the placeholder of that name."""
    if language() == "en":
        message = singular if count == 1 else plural
    else:
        message = own_catalogue(language()).ngettext(singular, plural, count)
    return fill(message, {"count": count} | values)


def pgettext(context: str, message: str, /, **values: object) -> str:
    """Translate a text that has several senses, in the sense that `context` names."""
    if language() != "en":
        message = own_catalogue(language()).pgettext(context, message)
    return fill(message, values)


def N_(message: str) -> str:
    """Mark a text for the catalogues, where it is defined before the language is known."""
    return message


def fill(message: str, values: Mapping[str, object]) -> str:
    """Fill in the placeholders, with numbers and dates as the current language writes them."""

    def written(match: re.Match[str]) -> str:
        return _written(values[match[1]], match[2] or "") if match[1] in values else match[0]

    return PLACEHOLDER.sub(written, message) if values else message


def _written(value: object, form: str) -> str:
    if isinstance(value, int | float):
        return local_number(format(value, form))
    return local_date(value) if type(value) is datetime.date else format(value, form)
