import codecs

import pytest

from monier.reading.text import UnreadableError, decode

TEXT = "steel_area: 4Ø20\nallowable_steel: 1200 kg/cm²\n"


@pytest.mark.parametrize(
    "content",
    [
        *(TEXT.encode(name) for name in ("utf-8", "utf-8-sig", "utf-16", "utf-32", "cp1252")),
        *(TEXT.encode(name) for name in ("utf-16-le", "utf-16-be")),
        codecs.BOM_UTF16_BE + TEXT.encode("utf-16-be"),
        TEXT.replace("\n", "\r\n").encode("utf-16"),
        TEXT.replace("\n", "\r").encode(),
    ],
)
def test_every_encoding_gives_the_same_text(content):
    assert decode(content) == TEXT


def test_letters_and_line_ends_survive_the_edges_of_blocks():
    assert decode(("Ø²\r\n" * 50_000 + "x").encode()[2:]) == ("Ø²\n" * 50_000 + "x")[1:]


def test_one_late_letter_decides_the_encoding():
    text = "a: 1\n" * 50_000 + "Ø"
    assert decode(text.encode("cp1252")) == text


@pytest.mark.parametrize(
    ("content", "line"),
    [
        (TEXT.encode() + "id: Süd".encode("cp1252"), 3),
        (b"a\nb\x81\n", 2),
        (TEXT.encode("utf-16")[:-1], 2),
    ],
)
def test_a_damaged_text_is_refused_at_its_line(content, line):
    with pytest.raises(UnreadableError, match="save the file as UTF-8") as raised:
        decode(content)
    assert raised.value.line == line
