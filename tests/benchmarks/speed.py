"""Time and memory of the program itself, and bytes on the wire."""

import re
import shutil
import statistics
import struct
import subprocess
import time
import zlib

import numpy as np
from PIL import Image
from support.tools import RELEASE, ROOT

VGA = {"timing": "640x480@60"}


def timed(project, *command, runs=1, status=0):
    """Median seconds and peak megabytes. Each run starts with no output folder."""
    seconds = []
    for _ in range(runs):
        shutil.rmtree(project.folder / "build", ignore_errors=True)
        started = time.perf_counter()
        done = subprocess.run(
            ["time", "-f", "%M", *command], cwd=project.folder, capture_output=True, text=True
        )
        seconds.append(time.perf_counter() - started)
        assert done.returncode == status, done.stderr
    return statistics.median(seconds), int(done.stderr.split()[-1]) / 1024


def photo_spec(project):
    """With a camera's noise, so that the PNG is as hard to unpack as a photo."""
    drawn = np.array(Image.open(ROOT / "specs/pictures/landscape.png"))
    project.picture("photo.png", np.clip(drawn + project.random.normal(0, 4, drawn.shape), 0, 255))
    return project.spec(**VGA, layers=[{"type": "image", "file": "photo.png"}])


def generation(project, report):
    """A 640x480 photo"""
    spec = photo_spec(project)
    report.table("job", "seconds", "MB", "target")
    seconds, memory = timed(project, RELEASE, spec, runs=11)
    goal = report.target("0.3 s, 64 MB", seconds < 0.3 and memory < 64)
    report.row("vgagen, both languages and preview", f"{seconds:.3f}", f"{memory:.0f}", goal)
    palette = "--set", "layers.0.color_depth=palette8"
    seconds, memory = timed(project, RELEASE, spec, *palette, runs=11)
    goal = report.target("0.3 s, 64 MB", seconds < 0.3 and memory < 64)
    report.row("the same in `palette8`", f"{seconds:.3f}", f"{memory:.0f}", goal)
    seconds, memory = timed(
        project, RELEASE, "rom", "photo.png", "-o", "rom.mem", "--color-depth", "12", runs=11
    )
    report.row("`vgagen rom`, `.mem` alone", f"{seconds:.3f}", f"{memory:.0f}", "none")
    for language in ("verilog", "vhdl"):
        seconds, memory = timed(project, RELEASE, "check", spec, "--lang", language)
        report.row(
            f"`check --lang {language}`",
            f"{seconds:.1f}",
            f"{memory:.0f}",
            report.target("30 s", seconds < 30),
        )


def upload(project, report):
    """A 640x480 rgb111 picture at 115200 8N1"""
    y, x = np.mgrid[:480, :640]
    shapes = [x > 200, y > 240, np.hypot(x - 320, y - 240) < 160]
    noise, drawing = project.noise(640, 480), project.picture(
        "drawing.png", 255 * np.dstack(shapes)
    )
    report.table("picture", "protocol", "bytes", "seconds", "target")
    for title, picture, protocol, most in (
        ("any", noise, "raw", 0),
        ("noise", noise, "framed", 11),
        ("flat drawing", drawing, "framed", 2),
    ):
        spec = project.spec(
            **VGA, color_depth=3, uart={"protocol": protocol}, layers=["framebuffer"]
        )
        project.run("send", picture, "--spec", spec, "-o", "wire.bin")
        size = (project.folder / "wire.bin").stat().st_size
        goal = report.target(f"{most} s", size / 11520 <= most) if most else "baseline"
        report.row(title, protocol, size, f"{size / 11520:.2f}", goal)


def simulation(project, report):
    """Pong in `vgagen sim --headless`, on one core"""
    report.table("language", "frames a second", "target")
    for language in ("verilog", "vhdl"):
        done = project.run(
            "sim", ROOT / "specs/pong/pong.yaml", "--headless", "--frames", 200, "--lang", language
        )
        rate = float(re.search(r"([\d.]+) frames a second", done.stdout + done.stderr)[1])
        report.row(language, f"{rate:.0f}", report.target("60", rate >= 60))


def csv_spec(project, rows):
    walk = np.cumsum(project.random.normal(size=(rows, 2)), axis=0)
    np.savetxt(project.folder / "data.csv", walk, "%.6f", ",", header="t,volts", comments="")
    return project.spec(**VGA, layers=[{"type": "plot", "data": "data.csv", "y": "volts"}])


def growth(project, report):
    """Ten times the input"""

    def picture(count):
        side = round(count**0.5)
        return project.spec(
            **VGA, layers=[{"type": "image", "file": project.noise(side, side), "size": [64, 64]}]
        )

    def layers(count):
        return project.spec(
            **VGA,
            layers=[
                {"type": "text", "text": f"n{n}", "at": [n % 600, n % 400]} for n in range(count)
            ],
        )

    def steps(count):
        ring = {
            "equations": {"p": "q", "q": "-p"},
            "initial": {"p": 1, "q": 0},
            "step": 0.001,
            "duration": count / 1000,
        }
        return project.spec(
            **VGA, oscillators={"ring": ring}, layers=[{"type": "plot", "source": "ring", "y": "p"}]
        )

    report.table("input", "count", "seconds", "seconds for ten times as many", "target")
    for title, spec, count in (
        ("CSV rows", lambda rows: csv_spec(project, rows), 10**5),
        ("picture pixels", picture, 10**6),
        ("text layers", layers, 100),
        ("RK4 steps", steps, 500_000),
    ):
        small, large = (timed(project, RELEASE, spec(n), runs=3)[0] for n in (count, 10 * count))
        goals = report.target("about ten times (under 15)", large < 15 * small)
        if title == "CSV rows":
            goals += "; " + report.target("1 s", large < 1)
        report.row(title, count, f"{small:.3f}", f"{large:.3f}", goals)


def limits(project, report):
    """Refusals past a limit"""
    header = b"IHDR" + struct.pack(">IIB4x", 10**6, 10**6, 8)
    chunk = struct.pack(">I", 13) + header + struct.pack(">I", zlib.crc32(header))
    (project.folder / "vast.png").write_bytes(b"\x89PNG\r\n\x1a\n" + chunk)
    (project.folder / "long.csv").write_text("v\n" + "1.2345678\n" * 12_000_000)
    doubling = "".join(f"  - &a{n + 1} [*a{n}, *a{n}]\n" for n in range(40))
    report.table("input", "seconds", "MB", "target")
    for title, text in {
        "a spec of 50 MB": "# " + "x" * 50_000_000,
        "200,000 nested lists": "layers: " + "[" * 200_000 + "]" * 200_000,
        "aliases that double 40 times": "layers:\n  - &a0 [1, 1]\n" + doubling,
        "100,000 layers": "layers:\n" + "  - rect\n" * 100_000,
        "a picture of 10^12 pixels": "layers: [{type: image, file: vast.png}]",
        "12 million CSV rows": "layers: [{type: plot, data: long.csv, y: v}]",
        "10^12 steps": "oscillators: {o: {equations: {x: -x}, step: 1e-6, duration: 1e6}}",
    }.items():
        (project.folder / "bad.yaml").write_text(f"timing: 640x480\n{text}\n")
        seconds, memory = timed(project, RELEASE, "bad.yaml", status=1)
        report.row(
            title,
            f"{seconds:.2f}",
            f"{memory:.0f}",
            report.target("2 s, 256 MB", seconds < 2 and memory < 256),
        )


PARTS = [generation, upload, simulation, growth, limits]
