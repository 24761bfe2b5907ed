"""Works out which quantity a column's heading names, and in what unit."""

import re
import unicodedata
from functools import lru_cache

from navlib.sizing.fleet.quantities import ALL_UNITS, FILLERS, QUANTITIES, TEXT

# Phrases that are one word to us.
_JOINED = {
    r"over all": "overall",
    r"dead weight": "deadweight",
    r"light (?:ship|weight)": "lightship",
    r"\bc b\b": "cb",
    r"\bo a\b": "oa",
    r"\b([bp]) p\b": r"\1p",
    r"\bl (ov|oa|pp|bp|wl)\b": r"l\1",
    r"\bd w t\b": "dwt",
    r"\b([pv]) 0\b": r"\g<1>0",
}


def unit_of(text: str) -> str:
    """A unit as `quantities` spells it.

    >>> unit_of("[Long tons]")
    'longtons'
    """
    text = unicodedata.normalize("NFKC", text).casefold().replace("′", "'").replace("’", "'")
    return re.sub(r"[\s.,()\[\]_]|^in ", "", text)


@lru_cache(maxsize=4096)
def parse(heading: str) -> tuple[tuple[str, ...], str]:
    """Split a heading into its words and its unit.

    >>> parse("maxDraft (ft)"), parse("Length, m"), parse("T")
    ((('max', 'draft'), 'ft'), (('length',), 'm'), (('t',), ''))
    """
    text, unit = unicodedata.normalize("NFKC", heading[:200]), ""
    for bracket in re.findall(r"[(\[][^)\]]*[)\]]", text):
        if unit_of(bracket) in ALL_UNITS - {"dwt", "gt", "teu"} and text.replace(bracket, ""):
            text, unit = text.replace(bracket, " "), unit_of(bracket)
    for cut in [] if unit else re.finditer(r"(?<=\S)[\s,_/.-]+(?=\S)", text):
        last = unit_of(text[cut.end() :])
        # "B/T" is a ratio, "Draught T" a symbol, and "V_s" the service speed.
        is_symbol = last in ("s", "dwt", "gt", "teu") or (
            last == "t" and not re.search("(?i)weight|dw|disp|light|ld|ton", text[: cut.start()])
        )
        if last in ALL_UNITS and not is_symbol:
            text, unit = text[: cut.start()], last
            break
    text = re.sub(r"(?<=[a-z]{2})(?=[A-Z][a-z])", " ", text).casefold()
    text = " ".join(re.findall(r"[^\W_]+|[/%]", re.sub(r"\b([obp])/([ap])\b", r"\1\2", text)))
    for phrase, word in _JOINED.items():
        text = re.sub(phrase, word, text)
    return tuple(text.split()), unit


def identify(heading: str, unit: str = "") -> tuple[str, float] | None:
    """The quantity that a heading names, and how surely; `unit` is from a row of units.

    >>> identify("Lpp (m)"), identify("L/B"), identify("L_Lane"), identify("MCR", "%")
    (('length', 5), None, None, None)
    """
    words, own_unit = parse(heading)
    unit = own_unit or unit
    if words == ("ld",) and not unit:
        return None  # Light displacement, or L/D?
    found = []
    for name, quantity in QUANTITIES.items():
        naming = [quantity.naming[word] for word in words if word in quantity.naming]
        foreign = set(words) - {*quantity.naming, *quantity.qualifying, *FILLERS}
        if naming and not foreign and (name in TEXT or unit in ("", *quantity.units)):
            extra = [quantity.qualifying.get(word, 0) for word in words]
            found.append((name, max(naming) + max(extra, key=abs)))
    return max(found, key=lambda pair: pair[1], default=None)
