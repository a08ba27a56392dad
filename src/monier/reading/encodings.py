"""Guesses the encoding of a text that is not Unicode.

Most of a case file is ASCII, which tells nothing. So only the words with other bytes are judged.
"""

import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

WESTERN = "cp1252"
# Where the evidence is equal, the earlier one wins.
NAMES = {
    WESTERN: "Windows-1252",
    "cp1250": "Windows-1250",
    "cp1251": "Windows-1251",
    "cp932": "Shift-JIS",
    "cp874": "TIS-620",
    "gb18030": "GB 18030",
    "cp949": "EUC-KR",
    "big5": "Big5",
    "cp1253": "Windows-1253",
    "cp1254": "Windows-1254",
    "cp1255": "Windows-1255",
    "cp1256": "Windows-1256",
    "koi8_r": "KOI8-R",
    "cp866": "DOS Cyrillic",
}
_LATIN = (WESTERN, "cp1250", "cp1254")
# The everyday characters of an encoding. Nearly any bytes spell some of its rare ones.
_EVERYDAY = {"cp949": "euc_kr", "gb18030": "gb2312", "cp932": "shift_jis"}
_MOST_WORDS = 2000
_WORD = re.compile(rb"[0-9\x40-\xff]+")  # the second byte of a character is at least 0x40
# Accented and Greek letters and symbols in UTF-8; as Windows-1252 these bytes spell no word.
_UTF8_LETTER = re.compile(rb"[\xc2\xc3\xce\xcf][\x80-\xbf]|\xe2[\x80-\xbf]{2}")

_LETTER, _ACCENTED = "A-Za-zÀ-ÖØ-öø-ž", "À-ÖØ-öø-ž"
# What real words hardly ever hold, and garbled ones often.
_ODD = re.compile(
    r"[¤¦¨¬¯´¸¶ˆ˜ˇ˘˛˝˙ƒ†‡\ue000-\uf8ff\u2500-\u259f｡-ﾟЂЃЉЊЌЋЏђѓќџ]"
    rf"|[³¹¼½¾£¥±÷©®¢§µ](?=[{_ACCENTED}])|[{_LETTER}][³¹¼½¾£¥±÷©®¢§¿¡‰™ªº«»‚„][{_LETTER}]"
    rf"|[a-z]{{2}}[¹£¥¿¾]|(?<![^\W_])[£¥][a-z]|[—–•‘“”‹›][{_ACCENTED}][—–•‘’“”]|[’‘•][³²•]"
    rf"|[{_ACCENTED}]{{4}}|^[{_ACCENTED}]{{3}}$|^(?![Øø])[{_ACCENTED}]{{2}}$"
    r"|[a-zß-öø-ÿ][À-ÖÙ-Þ]|\d(?![Øø])[À-ÖØ-Þà-ž]\d"
    r"|[A-Za-z][Ά-ώЁ-џא-ۓ]|[Ά-ώЁ-џא-ۓ][A-Za-z]|[а-я]{2}[А-Я]|^[а-я][А-Я]{2}|[ά-ω][Α-Ω]"
    r"|[Ё-џ][№§©®°±µ«]|[№§©®°±µ»][Ё-џ]|^[ะ-ฺๅ-๎]|[เ-ไ](?![ก-ฮ])|[ก-ฮ][๐-๙]|[๐-๙][ก-ฮ]"
)
# Central European and Turkish letters, as they look in Windows-1252.
_NOT_WESTERN = re.compile(r"[a-z][ìùò][a-z]|^[èÈ][a-záí]|ø[íáì]|[ðþÐÞýÝ]|[íá][èø]|[a-z]œæ|^Œ[a-t]")
# Possible in a Western text, but likelier the look of another: Б1 as Á1, ploča as ploèa.
_DOUBTFUL = re.compile(
    rf"^(?![àèéåáíóÀÈÉÅ]$)[^A-Za-z]*(?![ØøÜ])[{_ACCENTED}][^A-Za-z]*$"
    r"|è[aiouyáí]|[aeiou]ø[aeiou]|õ(?!e)|ã(?![aeios])"
)


class Guess(NamedTuple):
    encoding: str
    warning: str = ""  # none for a text that plainly is Windows-1252


def telling_words(blocks: Iterable[bytes]) -> list[bytes]:
    """The first words that are not ASCII, each once."""
    words: dict[bytes, None] = {}
    begun = b""
    for block in blocks:
        whole, _, begun = (begun[-1000:] + block).rpartition(b"\n")
        if not whole.isascii():
            words.update((word, None) for word in _WORD.findall(whole) if not word.isascii())
        if len(words) > _MOST_WORDS:
            return list(words)[:_MOST_WORDS]
    return [*words, *(word for word in _WORD.findall(begun) if not word.isascii())]


def is_damaged_utf8(words: Sequence[bytes]) -> bool:
    """Whether some of the words are UTF-8, and not just by chance."""
    others = [word for word in words if _decoded([word], "utf-8") is None]
    if len(words) - len(others) > max(len(others), 1):
        return True
    rest = [_UTF8_LETTER.sub(b"", word) for word in others]
    return any(map(_UTF8_LETTER.search, words)) and _odd_share(rest, WESTERN) == 0


def guesses(words: Sequence[bytes]) -> list[Guess]:
    """The likely encodings, the best first."""
    if _odd_share(words, WESTERN) == 0:
        doubtful = [word for word in words if _DOUBTFUL.search(word[:200].decode(WESTERN))]
        # Among many plainly Western words, an unusual one proves nothing.
        is_plain = 4 * len(doubtful) < len(words) or not doubtful
        return [Guess(WESTERN, "" if is_plain else _warning(WESTERN, doubtful))]
    from charset_normalizer import from_bytes  # noqa: PLC0415

    sample = b" ".join(words) + b" "
    sample *= 1 + 100 // len(sample)  # the library is stricter with very short texts
    scores = {}
    for name in NAMES:
        match = from_bytes(sample, cp_isolation=[name], threshold=1.0).best()
        odd_share = _odd_share(words, name)
        if odd_share <= 0.5 or (name == WESTERN and odd_share <= 1):
            # The library expects whole sentences, in which accents are rarer than in these words.
            chaos = 1.0 if match is None else match.chaos / (5 if name in _LATIN else 1)
            coherence = match.coherence if match and len(words) > 20 else 0
            scores[name] = round(2 * odd_share + chaos - coherence / 2, 1)
    ranked = sorted(scores, key=scores.__getitem__)
    return [Guess(name, _warning(name, words)) for name in ranked]


def _warning(encoding: str, words: Sequence[bytes]) -> str:
    example = max(words[:20], key=lambda word: sum(byte > 127 for byte in word)).decode(encoding)
    return (
        f"the encoding is guessed as {NAMES[encoding]}, which gives '{example[:30]}'; confirm it "
        f"with --encoding {encoding}, name another there, or save the file as UTF-8"
    )


def _decoded(words: Sequence[bytes], encoding: str) -> list[str] | None:
    try:
        return [word.decode(encoding) for word in words]
    except UnicodeDecodeError:
        return None


def _odd_share(words: Sequence[bytes], encoding: str) -> float:
    """The share of the words that look garbled; infinite if they cannot be decoded."""
    if (texts := _decoded(words, encoding)) is None:
        return float("inf")
    patterns = (_ODD, _NOT_WESTERN) if encoding == WESTERN else (_ODD,)
    everyday = _EVERYDAY.get(encoding, encoding)
    odd = [
        any(pattern.search(text[:200]) for pattern in patterns) or not _decoded([word], everyday)
        for word, text in zip(words, texts, strict=True)
        if word
    ]
    return sum(odd) / (len(odd) or 1)
