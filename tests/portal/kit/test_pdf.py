"""Users' text stays as it was written in a PDF."""

import pytest
from fontTools.fontBuilder import FontBuilder
from fontTools.pens.ttGlyphPen import TTGlyphPen

from portal.kit.pdf import PAGE_COUNT
from settlement.statements.paper import Paper
from tests.settlement.helpers import text_of


def printed(name):
    paper = Paper(name)
    paper.grid({"Name": 1}, [[name]])
    paper.add_page()
    return text_of(paper.to_bytes())


@pytest.mark.parametrize(
    ("name", "shown"),
    [
        ("Acme {nb} Ltd", "Acme {nb} Ltd"),
        ("**Ŵyn** Ενέργεια Энерго", "**Ŵyn** Ενέργεια Энерго"),
        ("Cafe\u0301\tPower\r\nLtd", "Café Power Ltd"),
        ("中 Power", "[U+4E2D] Power"),
        (f"A{PAGE_COUNT}", "A[U+E000][U+E000][U+E000]"),
    ],
)
def test_no_character_is_changed_or_dropped_in_silence(name, shown):
    text = printed(name)
    assert text.count(shown) == 2
    assert "Page 1 of 2" in text
    assert ("font lacks" in text) == ("[U+" in shown)


def test_another_font_prints_what_the_first_lacks(settings, tmp_path):
    glyphs = [".notdef", "middle"]
    font = FontBuilder(1000, isTTF=True)
    font.setupGlyphOrder(glyphs)
    font.setupCharacterMap({ord("中"): "middle"})
    font.setupGlyf({name: TTGlyphPen(None).glyph() for name in glyphs})
    font.setupHorizontalMetrics(dict.fromkeys(glyphs, (1000, 0)))
    font.setupHorizontalHeader(ascent=800, descent=-200)
    font.setupNameTable({"familyName": "Other", "styleName": "Regular", "fullName": "Other"})
    font.setupOS2()
    font.setupPost()
    font.save(tmp_path / "other.ttf")
    settings.PDF_FONTS = [str(tmp_path / "other.ttf")]
    assert printed("中 Power").count("中") == 2
