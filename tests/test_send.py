"""`vgagen send`, and other clients, against files and against the simulated design."""

import contextlib
import os
import re
import signal
import subprocess
import time

import numpy as np
import pytest
import serial

from support.framed import ACCEPTED, Framed
from support.project import SANITIZER_OPTIONS
from support.tools import need

SIZE = (48, 64, 3)


def spec(project, layer=None, **uart):
    layers = [{"type": "framebuffer", **(layer or {})}]
    return project.spec(color_depth=24, uart={"baud": 2_500_000} | uart, layers=layers)


def wire(project, picture, *flags):
    project.picture("sent.png", picture)
    project.run("send", "sent.png", "--spec", "spec.yaml", "-o", "wire.bin", *flags)
    return list((project.folder / "wire.bin").read_bytes())


def test_a_picture_is_fitted_as_the_layer_says_unless_a_flag_differs(project):
    spec(project, {"size": [4, 2], "color_depth": "gray8", "fit": "stretch"})
    picture = np.full((2, 2, 3), 200)
    assert wire(project, picture) == [200] * 8
    assert wire(project, picture, "--fit", "contain") == [0, 200, 200, 0] * 2


def test_a_picture_maps_onto_the_palette(project):
    palette = ["white", "black", "red"]
    spec(project, {"size": [3, 1], "color_depth": "palette2", "palette": palette})
    assert wire(project, [[[200, 20, 0], [9, 9, 9], [220, 220, 220]]]) == [2, 1, 0]


@pytest.mark.parametrize(
    "flags, status, phrase",
    [
        ([], 2, "--spec"),
        (["--spec", "spec.yaml"], 2, "--port DEVICE or -o FILE"),
        (["--spec", "spec.yaml", "-o", "x", "--fit", "snug"], 2, "contain"),
        (["--spec", "spec.yaml", "-o", "sent.png"], 1, "being read"),
        (["--spec", "spec.yaml", "--port", "absent"], 1, "absent"),
        (["--spec", "spec.yaml", "-o", "x", "--set", "uart.protocol=none"], 1, "takes no picture"),
    ],
)
def test_refusals(project, flags, status, phrase):
    spec(project)
    project.picture("sent.png", np.zeros(SIZE))
    assert phrase in project.run("send", "sent.png", *flags, status=status).stderr


@contextlib.contextmanager
def simulator(project):
    """Gives the pseudo-terminal's path, and leaves the last frame in last.png."""
    need("verilator")
    with subprocess.Popen(
        [project.program, "sim", "spec.yaml", "--headless", "-o", "last.png"],
        cwd=project.folder,
        env=os.environ | SANITIZER_OPTIONS,
        stdout=subprocess.PIPE,
        text=True,
    ) as process:
        try:
            yield re.search(r"/dev/\S+", process.stdout.readline())[0], process.stdout
        finally:
            process.send_signal(signal.SIGINT)
        assert process.wait(60) == 0


@pytest.mark.parametrize("protocol, memory", [("raw", "block"), ("framed", "sram")])
def test_send_reaches_the_simulator(project, protocol, memory):
    spec(project, {"memory": {"kind": memory, "width": 24}}, protocol=protocol, idle="20ms")
    picture = project.random.integers(0, 256, SIZE)
    project.picture("sent.png", picture)
    with simulator(project) as (port, printed):
        with serial.Serial(port) as client:
            client.write(b"an earlier upload, cut short")
        if protocol == "raw":
            assert "28 bytes have arrived" in printed.readline()
        project.run("send", "sent.png", "--spec", "spec.yaml", "--port", port)
        if protocol == "raw":
            assert "9216 bytes have arrived" in printed.readline()
    assert (project.pixels("last.png") == picture).all()


def test_only_a_pause_of_idle_restarts_a_raw_picture(project):
    """At this clock, simulated time may outrun the client's."""
    layers = [{"type": "framebuffer", "size": [8, 4]}]
    slow = {"pixel_clock": "100kHz", "h": {"active": 8, "front": 2, "sync": 2, "back": 2}}
    slow["v"] = {"active": 4, "front": 2, "sync": 2, "back": 2}
    project.spec(timing=slow, color_depth=24, uart={"baud": 9600, "idle": "1s"}, layers=layers)
    picture = project.random.integers(0, 256, (4, 8, 3), np.uint8)
    with simulator(project) as (port, printed), serial.Serial(port) as client:
        client.write(b"lost")
        assert "4 bytes have arrived" in printed.readline()
        client.write(picture.tobytes()[:50])
        time.sleep(0.1)
        client.write(picture.tobytes()[50:])
    assert (project.pixels("last.png") == picture).all()


def test_a_sender_written_from_the_manual_gets_its_reply(project):
    spec(project, protocol="framed")
    sender = Framed(64, 48, 0x888, 24)
    with simulator(project) as (port, _), serial.Serial(port, timeout=60) as client:
        client.write(sender.wire(5, 64 * 48 - 2, [0x123456, 0xABCDEF]))
        assert client.read(10) == sender.reply(ACCEPTED, 5)
    last = project.pixels("last.png")[-1, -3:]
    assert last.tolist() == [[0, 0, 0], [0x12, 0x34, 0x56], [0xAB, 0xCD, 0xEF]]


def test_signals_go_both_ways(project):
    echo = {"protocol": "none", "send": {"data": "uart.data", "start": "uart.valid"}}
    project.spec(color_depth=8, background="uart.data", uart=echo)
    with simulator(project) as (port, _), serial.Serial(port, timeout=60) as client:
        for byte in (b"\x00", b"\n", b"\xe0"):
            client.write(byte)
            assert client.read(1) == byte
    assert project.pixels("last.png")[0, 0].tolist() == [255, 0, 0]
