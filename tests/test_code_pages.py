"""What is said when a font's character set is why a glyph is missing."""

import pytest
from test_font_files import A_WITH_DOTS, A, bdf


def write_font(project, registry, encoding):
    glyphs = {ord("A"): A, 0x80: A_WITH_DOTS}
    (project.folder / "a.bdf").write_text(bdf(glyphs, 7, 6, registry, encoding))


@pytest.mark.parametrize(
    "registry, encoding, phrase",
    [
        ("IBM", "CP855", "It is in IBM-CP855, of which vgagen knows only the ASCII"),
        ("IBM", "CP850", "It is in IBM-CP850; use one in Unicode"),
        ("ISO10646", "1", "'font' may name any"),
    ],
)
def test_a_missing_glyph_names_the_code_page(project, registry, encoding, phrase):
    write_font(project, registry, encoding)
    spec = project.spec(layers=[{"type": "text", "text": "Aђ", "font": "a.bdf"}])
    assert phrase in project.run("preview", spec, "-o", "a.png").stderr


@pytest.mark.parametrize("registry, is_kept", [("IBM", False), ("ISO10646", True)])
def test_a_font_rom_warns_of_what_latin_1_lacks(project, registry, is_kept):
    write_font(project, registry, "1" if is_kept else "CP866")
    said = project.run("rom", "--font", "a.bdf", "-o", "a.bin").stderr
    assert ("is in IBM-CP866, but the ROM is in Latin-1" in said) != is_kept
    assert any((project.folder / "a.bin").read_bytes()[0x80 * 7 :]) == is_kept
