"""A sender of the framed protocol, written from docs/framed-protocol.md and nothing else."""

import itertools
import struct
import zlib

ACCEPTED, BUSY, REFUSED = 0xAA, 0xE1, 0xD5


def cobs(packet):
    return b"".join(bytes([len(piece) + 1]) + piece for piece in packet.split(b"\0"))


def on_wire(packet):
    return b"\0" + cobs(packet) + b"\0"


class Framed:
    def __init__(self, width, height, depth_code, bits):
        self.picture = (width, height, depth_code)
        self.bits = bits

    def span(self, is_run, count, words):
        header = f"1{count - 1:014b}" if count > 64 else f"0{count - 1:06b}"
        return str(int(is_run)) + header + "".join(f"{word:0{self.bits}b}" for word in words)

    def spans(self, words):
        """Three or more equal words make a run, and the others make lists."""
        runs = [list(run) for _, run in itertools.groupby(words)]
        bits = ""
        for is_run, group in itertools.groupby(runs, lambda run: len(run) >= 3):
            if is_run:
                bits += "".join(self.span(True, len(run), run[:1]) for run in group)
            else:
                listed = sum(group, [])
                bits += self.span(False, len(listed), listed)
        bits += "0" * (-len(bits) % 8)
        return int(bits, 2).to_bytes(len(bits) // 8, "big")

    def packet(self, number, address, spans, version=1):
        return self.sealed(bytes([version, number]) + address.to_bytes(3, "big") + spans)

    def sealed(self, fields):
        return fields + struct.pack("<I", zlib.crc32(struct.pack(">3H", *self.picture) + fields))

    def wire(self, number, address, words):
        return on_wire(self.packet(number, address, self.spans(words)))

    def reply(self, verdict, number):
        halves = [half for value in self.picture for half in divmod(value, 128)]
        return bytes([verdict, number, number ^ 0x7F, 1, *halves])
