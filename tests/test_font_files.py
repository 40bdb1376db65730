"""Users' font files, written here: BDF in 8-bit character sets, and TrueType drawn in pixels."""

import struct

import numpy as np
import pytest

A = ["01110", "10001", "11111", "10001", "10001"]
A_WITH_DOTS = ["01010", "00000"] + A
CHARSETS = [("ISO8859", str(n), f"iso8859_{n}") for n in (*range(1, 12), 13, 14, 15, 16)]
CHARSETS += [("microsoft", f"cp{n}", f"cp{n}") for n in (874, *range(1250, 1259))]
CHARSETS += [("IBM", f"CP{n}", f"cp{n}") for n in (437, 850, 852, 866)]
CHARSETS += [("KOI8", "R", "koi8_r"), ("KOI8", "U", "koi8_u")]


def bits(rows):
    return np.array([[bit == "1" for bit in row] for row in rows])


def bdf(glyphs, ascent, advance, registry="ISO10646", encoding="1"):
    lines = ["STARTFONT 2.1", f"FONT_ASCENT {ascent}", "FONT_DESCENT 0"]
    lines += [f'CHARSET_REGISTRY "{registry}"', f'CHARSET_ENCODING "{encoding}"']
    for code, rows in glyphs.items():
        lines += ["STARTCHAR c", f"ENCODING {code}", f"DWIDTH {advance} 0"]
        lines += [f"BBX {len(rows[0])} {len(rows)} 0 0", "BITMAP"]
        lines += [f"{int(row.ljust(8, '0'), 2):02X}" for row in rows] + ["ENDCHAR"]
    return "\n".join(lines + ["ENDFONT", ""])


def truetype(rows, unit, offset, em, ascent, descent, **more_tables):
    """A font of one letter, A, with a square for each pixel. Sizes are in pixels."""
    corners = [
        (round((x + dx + offset) * unit), round((y + dy + offset) * unit))
        for y, x in np.argwhere(bits(rows)[::-1])
        for dx, dy in ((0, 0), (0, 1), (1, 1), (1, 0))
    ]
    count, steps = len(corners), np.diff([(0, 0)] + corners, axis=0)
    glyph = struct.pack(f">h8x{count // 4}HH", count // 4, *range(3, count, 4), 0)
    glyph += b"\1" * count + steps.T.astype(">i2").tobytes()
    line = round(ascent * unit), -round(descent * unit)
    tables = {
        b"cmap": struct.pack(">4HI6H", 0, 1, 3, 1, 12, 6, 12, 0, ord("A"), 1, 1),
        b"glyf": glyph,
        b"head": struct.pack(">18xH30xHH", round(em * unit), 1, 0),
        b"hhea": struct.pack(">4xhh26xH", *line, 2),
        b"hmtx": struct.pack(">4H", 0, 0, round((len(rows[0]) + 1) * unit), 0),
        b"loca": struct.pack(">3I", 0, 0, len(glyph)),
        b"maxp": struct.pack(">4xH", 2),
    } | {tag.encode(): table for tag, table in more_tables.items()}
    directory, body = struct.pack(">IH6x", 0x10000, len(tables)), b""
    for tag, table in tables.items():
        directory += struct.pack(">4s4xII", tag, 12 + 16 * len(tables) + len(body), len(table))
        body += table
    return directory + body


def ink(project, text, font, **options):
    layer = {"type": "text", "text": text, "font": font, "at": [0, 0]} | options
    return project.preview(layers=[layer])[..., 0] == 255


def test_an_accent_above_the_ascent_makes_its_lines_taller(project):
    (project.folder / "f.bdf").write_text(bdf({65: A, 0xC4: A_WITH_DOTS}, 5, 6))
    assert (ink(project, "A\nA", "f.bdf")[:10, :5] == bits(A + A)).all()
    lower = ["00000"] * 2 + A
    assert (ink(project, "Ä\nA", "f.bdf")[:14, :5] == bits(A_WITH_DOTS + lower)).all()


def test_a_console_and_a_rom_keep_the_fonts_height_and_warn(project):
    """The user's logic counts on the number of rows, and on the stride."""
    (project.folder / "f.bdf").write_text(bdf({65: A, 0xC4: A_WITH_DOTS}, 5, 6))
    console = {"type": "console", "font": "f.bdf", "text": "A\nA", "at": [0, 0]}
    assert ((project.preview(layers=[console])[:10, :5, 0] > 0) == bits(A + A)).all()
    for command in ("preview", "spec.yaml", "-o", "a.png"), (
        "rom",
        "--font",
        "f.bdf",
        "-o",
        "f.bin",
    ):
        said = project.run(*command).stderr
        assert "U+00C4 is cut" in said and "2 above and 0 below" in said
    words = (project.folder / "f.bin").read_bytes()[65 * 5 :][:5]
    assert list(words) == [int(row + "0", 2) for row in A]


def test_a_truetype_font_of_bitmaps_is_refused(project):
    (project.folder / "f.ttf").write_bytes(truetype(["0"], 128, 0, 8, 7, 1, EBDT=bytes(4)))
    said = project.run("rom", "--font", "f.ttf", "-o", "f.bin", status=1).stderr
    assert "its letters are bitmaps" in said
    (project.folder / "f.ttf").write_bytes(truetype(A, 128, 0, 8, 7, 1, EBDT=bytes(4)))
    assert ink(project, "A", "f.ttf", font_size=8).sum() == bits(A).sum()


@pytest.mark.parametrize("advance", [4, 5])
def test_ink_past_the_advance_gets_a_warning(project, advance):
    (project.folder / "f.bdf").write_text(bdf({65: A}, 5, advance))
    spec = project.spec(layers=[{"type": "text", "text": "A", "font": "f.bdf"}])
    said = project.run("preview", spec, "-o", "a.png").stderr
    assert ("U+0041 reaches past its own width" in said) == (advance == 4)


@pytest.mark.parametrize("registry, encoding, codec", CHARSETS)
def test_every_letter_of_a_character_set_finds_its_glyph(project, registry, encoding, codec):
    """Each glyph is its own code, as a row of 8 pixels."""
    letters = {code: bytes([code]).decode(codec, "ignore") for code in range(128, 256)}
    letters = {code: letter for code, letter in letters.items() if letter > "\x9f"}
    font = bdf({code: [f"{code:08b}"] for code in range(128, 256)}, 1, 8, registry, encoding)
    (project.folder / "f.bdf").write_text(font)
    text = "".join(letter + "\n" * (i % 8 == 7) for i, letter in enumerate(letters.values()))
    assert list(np.packbits(ink(project, text, "f.bdf"))[: len(letters)]) == list(letters)


@pytest.mark.parametrize(
    "unit, offset, em, ascent, descent, size, times, top",
    [
        (128, 0, 8, 7, 1, 8, 1, 2),
        (128, 0, 8, 9, 2, 8, 1, 4),  # by its em, in a taller line
        (128, 0, 8, 9, 2, 11, 1, 4),
        (128, 0, 8, 9, 2, 16, 2, 8),
        (1000 / 12, 0, 12, 7.3, 2.2, 12, 1, 2),  # no whole unit, ascent or descent
        (100, 0.5, 8, 7, 1, 8, 1, 2),  # half a pixel off
    ],
)
def test_a_pixel_font_is_exact(project, unit, offset, em, ascent, descent, size, times, top):
    (project.folder / "f.ttf").write_bytes(truetype(A, unit, offset, em, ascent, descent))
    found = ink(project, "AA", "f.ttf", font_size=size)
    wanted = np.zeros_like(found)
    pair = np.kron(bits([row + "0" + row for row in A]), np.ones((times, times)))
    wanted[top : top + 5 * times, : 11 * times] = pair
    assert (found == wanted).all()


@pytest.mark.parametrize("size, better", [(11, 8), (14, 16), (16, None)])
def test_a_pixel_font_at_another_size_names_its_own(project, size, better):
    (project.folder / "f.ttf").write_bytes(truetype(A, 128, 0, 8, 7, 1))
    spec = project.spec(layers=[{"type": "text", "text": "A", "font": "f.ttf", "font_size": size}])
    said = project.run("preview", spec, "-o", "a.png").stderr
    said += project.run("rom", "--font", "f.ttf", "--font-size", size, "-o", "a.bin").stderr
    assert said.count("uneven") == (2 if better else 0)
    assert not better or f"'font_size: {better}'" in said and f"--font-size {better}" in said
