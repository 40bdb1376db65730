"""A user's folder: specs and pictures go in, and vgagen runs there under the sanitizers."""

import json
import os
import re
import subprocess

import numpy as np
import yaml
from PIL import Image

from .tools import SANITIZED

# A tiny mode keeps simulations short.
SMALL = {
    "pixel_clock": "25MHz",
    "h": {"active": 64, "front": 8, "sync": 16, "back": 16},
    "v": {"active": 48, "front": 4, "sync": 2, "back": 10},
}
# Sanitizer reports must not look like the status for bad input.
SANITIZER_OPTIONS = {"ASAN_OPTIONS": "exitcode=99", "UBSAN_OPTIONS": "exitcode=99"}


def ports(**widths):
    """A spec's `inputs`, all of the kind `port`."""
    return {name: {"kind": "port", "width": width} for name, width in widths.items()}


def contents(folder):
    """The bytes of every file below it, by its path from there."""
    files = (path for path in folder.rglob("*") if path.is_file())
    return {str(path.relative_to(folder)): path.read_bytes() for path in files}


class Project:
    def __init__(self, folder):
        self.folder = folder
        self.program = SANITIZED
        self.random = np.random.default_rng(1)

    def run(self, *arguments, status=0, env=None, **options):
        done = subprocess.run(
            [self.program, *map(str, arguments)],
            cwd=self.folder,
            env=os.environ | SANITIZER_OPTIONS | (env or {}),
            stdin=subprocess.DEVNULL,
            capture_output=True,
            text=True,
            errors="replace",
            timeout=600,
            **options,
        )
        assert done.returncode == status, done.stdout + done.stderr
        return done

    def spec(self, **keys):
        """Write spec.yaml. A key given as None is left out."""
        spec = {
            k: v for k, v in ({"name": "demo", "timing": SMALL} | keys).items() if v is not None
        }
        text = yaml.safe_dump(json.loads(json.dumps(spec)), sort_keys=False, allow_unicode=True)
        (self.folder / "spec.yaml").write_text(text, encoding="utf-8")
        return "spec.yaml"

    def picture(self, name, pixels):
        Image.fromarray(np.asarray(pixels).astype(np.uint8)).save(self.folder / name)
        return name

    def noise(self, width, height, alpha=False):
        pixels = self.random.integers(0, 256, (height, width, 4 if alpha else 3))
        return self.picture(f"noise{len(list(self.folder.glob('noise*')))}.png", pixels)

    def pixels(self, name):
        return np.array(Image.open(self.folder / name).convert("RGB")).astype(int)

    def generate(self, out="out", **keys):
        """Write the design, and return its report."""
        self.run(self.spec(**keys), "-o", out)
        return json.loads((self.folder / out / "report.json").read_text())

    def preview(self, *arguments, **keys):
        self.run("preview", self.spec(**keys), "-o", "preview.png", *arguments)
        return self.pixels("preview.png")

    def check(self, **keys):
        """Both languages must lint clean and match the C model."""
        return self.run("check", self.spec(**keys))

    def refused(self, text, place, *phrases):
        """The spec must fail at `place` ("LINE" or "LINE:COLUMN"), and write nothing."""
        (self.folder / "bad.yaml").write_text(text, encoding="utf-8")
        said = self.run("bad.yaml", "-o", "refused", status=1).stderr
        assert re.search(rf"^bad\.yaml:{place}(:\d+)?: error: ", said, re.M), said
        for phrase in phrases:
            assert phrase in said
        assert not (self.folder / "refused").exists()
        return said
