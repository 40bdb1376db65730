"""Draws the pictures that the examples use, so that they need no licence but the project's."""

import numpy as np
from PIL import Image, ImageDraw

WIDTH, HEIGHT, FINE = 640, 480, 3


def blend(first, second, share):
    share = np.clip(share, 0, 1)[..., None]
    return np.array(first) * (1 - share) + np.array(second) * share


def ridge(random, across, height, roughness):
    waves = [(2.0**octave, random.uniform(0, 6.3)) for octave in range(7)]
    return height + roughness * sum(
        (abs(np.sin(across * rate * 3.1 + phase)) - 0.6) / rate for rate, phase in waves
    )


def land(random, x, y):
    picture = blend(blend((24, 44, 140), (214, 96, 150), y / 0.36), (255, 208, 96), y / 0.3 - 1.1)
    sun = np.hypot((x - 0.66) * WIDTH / HEIGHT, y - 0.39)
    picture = blend(picture, (255, 226, 150), 0.8 * np.exp(-sun * 7))
    picture[sun < 0.075] = (255, 250, 222)
    for height, roughness, colour in (
        (0.50, 0.17, (128, 84, 156)),
        (0.57, 0.11, (58, 72, 128)),
        (0.645, 0.05, (22, 92, 76)),
    ):
        depth = y - ridge(random, x, height, roughness)
        picture[depth > 0] = blend(colour, (236, 170, 150), depth * 1.6)[depth > 0]
    return picture


def lake(picture, x, y, shore=0.7):
    ripple = np.sin(y * 420 + np.sin(x * 23) * 2) * (y - shore) * 0.05
    rows = np.clip((shore - (y - shore) * 1.5 + ripple) * len(y), 0, len(y) - 1).astype(int)
    mirrored = picture[rows, np.arange(x.shape[1])]
    return np.where((y > shore)[..., None], blend(mirrored, (10, 60, 120), y - 0.35), picture)


def landscape():
    y, x = np.mgrid[0 : 1 : HEIGHT * FINE * 1j, 0 : 1 : WIDTH * FINE * 1j]
    picture = Image.fromarray(lake(land(np.random.default_rng(5), x, y), x, y).astype(np.uint8))
    pen = ImageDraw.Draw(picture)

    def shape(colour, *points):
        pen.polygon([(FINE * across, FINE * down) for across, down in points], colour)

    shape((250, 246, 235), (262, 300), (262, 392), (208, 392))
    shape((226, 44, 48), (268, 318), (268, 392), (308, 392))
    shape((70, 36, 24), (200, 398), (316, 398), (298, 416), (216, 416))
    shape((10, 34, 30), (0, 420), (70, 436), (170, 480), (0, 480))
    for across, top, foot in ((34, 190, 430), (92, 290, 452), (590, 330, 490)):
        for tier in range(8):
            tip, half = top + (foot - top) * tier / 9, (foot - top) * (tier + 2) / 44
            base = tip + (foot - top) / 4.5
            shape((10, 34, 30), (across, tip), (across + half, base), (across - half, base))
    return picture.reduce(FINE)


def walker():
    """Four poses of 16x16, side by side."""
    sheet = Image.new("RGBA", (64, 16))
    pen = ImageDraw.Draw(sheet)
    for pose, stride in enumerate((0, 2, 4, 2)):
        middle = 16 * pose + 7
        for side in (-1, 1):
            pen.line((middle, 10, middle + side * stride, 15), (64, 128, 255), 2)
            pen.line((middle, 6, middle + side * (stride + 1), 9), (255, 200, 150))
        pen.rectangle((middle - 1, 5, middle + 2, 10), (240, 48, 48))
        pen.ellipse((middle - 2, 0, middle + 3, 4), (255, 200, 150))
        pen.point((middle + 2, 2), (0, 0, 0))
    return sheet


def snake_tiles():
    """Tiles of 8x8: wall, floor, apple and crash; then a body and a head for each direction."""
    inks = {".": (0, 36, 36), ",": (0, 73, 36), "#": (182, 109, 73), "=": (109, 73, 73)}
    inks |= {"r": (255, 36, 36), "w": (255, 255, 255), "G": (109, 219, 36), "g": (36, 146, 36)}

    def tile(rows):
        return np.array([[inks[mark] for mark in row] for row in rows.split()], np.uint8)

    wall = tile("###=#### ###=#### ###=#### ======== #######= #######= #######= ========")
    floor = tile("........ ........ ........ ...,,... ...,,... ........ ........ ........")
    apple = tile("....gG.. .rrgrr.. rwrrrrr. rwrrrrr. rrrrrrr. rrrrrrr. .rrrrr.. ........")
    crash = tile("w..ww..w .wrrrrw. .rrwwrr. wrwwwwrw wrwwwwrw .rrwwrr. .wrrrrw. w..ww..w")
    body = tile("..gGGg.. .gGGGGg. gGGggGGg gGgGGgGg gGGGGGGg gGGGGGGg .gGGGGg. ..gggg..")
    head = tile("...rr... ..GGGG.. .GGGGGG. Gw.GG.wG GwwGGwwG GGGGGGGG .GGGGGG. ..gGGg..")
    rows = [[wall, floor, apple, crash]]
    rows += [[np.rot90(upwards, -turns) for turns in range(4)] for upwards in (body, head)]
    return Image.fromarray(np.vstack([np.hstack(row) for row in rows]))


def street():
    """Houses at night above a brick wall, drawn on a grid of 8 pixels."""
    picture = Image.new("RGB", (320, 240), (17, 17, 68))
    pen = ImageDraw.Draw(picture)
    pen.ellipse((264, 16, 287, 39), (255, 238, 187))
    for house, top in enumerate((64, 32, 80, 48, 24, 72, 88, 56)):
        left = 40 * house
        pen.rectangle((left, top, left + 31, 127), (51, 51, 102))
        for x in range(left, left + 32, 8):
            for y in range(top + 8, 120, 8):
                lit = (x * x + 3 * y * y + x * y) // 64 % 5 < 2
                pen.rectangle((x + 2, y + 2, x + 5, y + 6), "#fd6" if lit else "#224")
    pen.rectangle((0, 128, 319, 239), (68, 34, 34))
    for y in range(136, 240, 8):
        for x in range(-(y % 16), 320, 16):
            pen.rectangle((x, y, x + 14, y + 6), (153, 68, 51))
    pen.rectangle((0, 128, 319, 134), (136, 136, 153))
    return picture


PICTURES = {
    "street.png": street,
    "landscape.png": landscape,
    "walker.png": walker,
    "snake_tiles.png": snake_tiles,
}
