"""The script that vgagen replaces: a picture to a .mem file of rgb444 words."""

import sys

from PIL import Image

with open(sys.argv[2], "w") as out:
    for r, g, b in Image.open(sys.argv[1]).convert("RGB").getdata():
        word = (r * 15 + 127) // 255 << 8 | (g * 15 + 127) // 255 << 4 | (b * 15 + 127) // 255
        out.write("%03x\n" % word)
