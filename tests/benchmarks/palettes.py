"""Computed palettes, beside pngquant's. `PHOTOS=FOLDER` takes other photos than Debian's."""

import os
import subprocess
from pathlib import Path

import numpy as np
from benchmarks.report import Report
from PIL import Image
from support.project import Project

PHOTOS = Path(os.environ.get("PHOTOS", "/usr/share/backgrounds/mate/nature"))
SIZE = 320, 240
PIN_BITS, INDEX_BITS = (4, 6, 8), (2, 4, 6, 8)
WORST_LEAD = -0.2


def decibels(shown: np.ndarray, photo: np.ndarray) -> float:
    return 10 * np.log10(255**2 / max(np.mean((shown - photo) ** 2.0), 1e-6))


def on_pins(pixels: np.ndarray, bits: int) -> np.ndarray:
    top = pixels >> 8 - bits << 8 - bits
    return top | top >> bits


def ours(project: Project, pin_bits: int, index_bits: int) -> np.ndarray:
    axes = zip("hv", SIZE)
    timing = {name: {"active": side, "front": 8, "sync": 8, "back": 8} for name, side in axes}
    return project.preview(
        timing={"pixel_clock": "25MHz"} | timing,
        color_depth="rgb" + 3 * str(pin_bits),
        layers=[{"type": "image", "file": "photo.png", "color_depth": f"palette{index_bits}"}],
    )


def pngquant(project: Project, pin_bits: int, index_bits: int) -> np.ndarray:
    command = ["pngquant", "--force", "--nofs", "--speed", "1", "--posterize", str(8 - pin_bits)]
    command += ["--output", "peer.png", str(2**index_bits), "photo.png"]
    subprocess.run(command, cwd=project.folder, check=True)
    return on_pins(project.pixels("peer.png"), pin_bits)


def palettes(project: Project, report: Report) -> None:
    """Computed palettes"""
    files = sorted(f for f in PHOTOS.glob("*") if f.suffix.lower() in (".jpg", ".jpeg", ".png"))
    if not files:
        print(f"Left out: {PHOTOS} has no photos. Install mate-backgrounds, or set PHOTOS.")
        return
    photos = [Image.open(file).convert("RGB").resize(SIZE, Image.LANCZOS) for file in files]
    report.table("pins", "colours", "vgagen, dB", "pngquant, dB", "least lead", "target")
    for pin_bits in PIN_BITS:
        for index_bits in INDEX_BITS:
            scores = []
            for photo in photos:
                pixels = project.pixels(project.picture("photo.png", photo))
                shown = (make(project, pin_bits, index_bits) for make in (ours, pngquant))
                scores.append([decibels(picture, pixels) for picture in shown])
            mean, peer_mean = np.mean(scores, axis=0)
            least = min(score - peer for score, peer in scores)
            holds = mean > peer_mean and least > WORST_LEAD
            figures = f"{mean:.2f}", f"{peer_mean:.2f}", f"{least:+.2f}"
            goal = report.target("ahead, and never 0.2 dB behind", holds)
            report.row("rgb" + 3 * str(pin_bits), 2**index_bits, *figures, goal)


PARTS = [palettes]
