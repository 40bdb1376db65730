"""Streams frames through a Verilog design named demo, in Icarus."""

import numpy as np

from .tools import ROOT, tool


def marks(frames):
    """tuser and tlast for each word."""
    first, last = np.zeros((2, *frames.shape), int)
    first[:, 0, 0] = last[:, :, -1] = 1
    return first, last


def stream_through(folder, sources, frames, bits):
    """The frames that come out, and the clock of each word."""
    first, last = marks(frames)
    words = first << bits + 1 | last << bits | frames
    (folder / "in.hex").write_text("".join(f"{word:x}\n" for word in words.flat))
    sizes = {"BITS": bits, "WORDS": frames.size, "CLOCKS": 2 * frames.size + 2000}
    options = [f"-Pstream_bench.{name}={value}" for name, value in sizes.items()]
    tool(folder, "iverilog", "-o", "bench", *options, *sources, ROOT / "tests/hdl/stream_bench.v")
    lines = [line.split() for line in tool(folder, "vvp", "-n", "bench").splitlines()]
    taken = np.array([line for line in lines if line[0].isdigit()], int)
    clocks, first_out, last_out, data = taken.T.reshape(4, *frames.shape)
    assert (first_out == first).all() and (last_out == last).all()
    return data, clocks
