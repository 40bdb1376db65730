"""`make docs`: rewrites the pages and pictures that come from the program itself."""

import itertools
import re
import sys
import tempfile
from pathlib import Path

sys.dont_write_bytecode = True
sys.path.insert(0, str(Path(__file__).resolve().parents[1]))

from docs.pictures import PICTURES  # noqa: E402
from PIL import Image  # noqa: E402
from support.examples import EXAMPLES  # noqa: E402
from support.project import Project  # noqa: E402
from support.tools import RELEASE, ROOT  # noqa: E402

DOCS = ROOT / "docs"
GALLERY_HEAD = """# Gallery

Every spec in `specs/`. `vgagen preview` made the pictures, or `vgagen sim` where the design
must run first. `make docs` makes them again.
"""
# Where the power-up picture shows little: inputs to set, and frames to simulate.
POSES = {
    "switch_color": (["sw=0xCC"], 0),
    "switched_filters": (["sw=8"], 0),
    "filter_chain": (["sw=0x20"], 0),
    "sprite": (["px=344", "py=160", "pose=2"], 0),
    "capture_matrix": (["vga.locked=1"], 0),
    "capture_edges": (["vga.locked=1"], 0),
    "pong": ([], 2),
    "breakout": (["serve=1"], 125),
    "plasma": ([], 2),
    "emboss": ([], 2),
    "stream_overlay": (["recording=1"], 0),
    "cpu_display": ([], 3),
    "mandelbrot": ([], 4),
    "lorenz_live": ([], 800),
    "lorenz_scope": ([], 30),
}
FILTERS = {
    "none": None,
    "invert": "invert",
    "grayscale": "grayscale",
    "threshold": "threshold",
    "brightness": {"brightness": 70},
    "gamma": {"gamma": 2.2},
    "lut": {"lut": [level // 64 * 85 for level in range(256)]},
    "dither": "dither",
    "sobel": "sobel",
    "convolve": {"convolve": {"kernel": [[-2, -1, 0], [-1, 0, 1], [0, 1, 2]], "bias": 128}},
} | {name: name for name in ("blur", "sharpen", "median", "erode", "dilate")}


def keep(project, name):
    """Packs the picture tightly, and enlarges an LED matrix's."""
    picture = Image.open(project.folder / "shot.png")
    factor = 8 if picture.width < 100 else 1
    picture = picture.resize((picture.width * factor, picture.height * factor), Image.NEAREST)
    (DOCS / "pictures").mkdir(exist_ok=True)
    picture.save(DOCS / "pictures" / f"{name}.png", optimize=True)


def gallery_entry(project, spec):
    inputs, frames = POSES.get(spec.stem, ([], 0))
    command = ["sim", spec, "--headless", "--frames", frames] if frames else ["preview", spec]
    for writes in spec.parent.glob("*.writes"):
        command += ["--bus", writes]
    project.run(*command, *(f"--input={setting}" for setting in inputs), "-o", "shot.png")
    keep(project, spec.stem)
    comment = itertools.takewhile(lambda line: line.startswith("# "), spec.read_text().splitlines())
    about = "\n".join(re.sub(r"^  (.*)", r"`\1`", line[2:]) for line in comment)
    about += f"\nShown with `{' '.join(inputs)}`." * bool(inputs)
    path = spec.relative_to(ROOT)
    picture = f'<img src="pictures/{spec.stem}.png" width="480" alt="{spec.stem}">'
    return f"\n## [{spec.name}](../{path})\n\n{about}\n\n{picture}\n"


def draw_filters(project):
    picture = {"type": "image", "file": str(ROOT / "specs/pictures/landscape.png")}
    picture |= {"size": [96, 72], "scale": 2, "color_depth": "rgb888"}
    for name, step in FILTERS.items():
        layer = picture | {"pipeline": [step] if step else []}
        depth = "rgb111" if name == "dither" else "rgb888"
        spec = project.spec(timing="cvt 192x144@60", color_depth=depth, layers=[layer])
        project.run("preview", spec, "-o", "shot.png")
        keep(project, f"filter_{name}")


def main():
    for name, draw in PICTURES.items():
        draw().save(ROOT / "specs/pictures" / name, optimize=True)
    with tempfile.TemporaryDirectory() as folder:
        project = Project(Path(folder))
        project.program = RELEASE
        (DOCS / "spec.md").write_text(project.run("schema", "--markdown").stdout)
        entries = [gallery_entry(project, spec) for spec in EXAMPLES]
        (DOCS / "gallery.md").write_text(GALLERY_HEAD + "".join(entries))
        draw_filters(project)


if __name__ == "__main__":
    main()
