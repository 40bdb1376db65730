"""Seeded random specs that mix layers, filters, depths and timings."""

import random

INPUTS = {
    "sw": {"kind": "switch", "width": 8},
    "key": {"kind": "button", "debounce": "2us"},
    "px": {"kind": "port", "width": 7},
    "py": {"kind": "port", "width": 6},
    "wide": {"kind": "port", "width": 24},
}
RADIUS = {"sobel": 1, "blur": 1, "sharpen": 1, "median": 1, "erode": 1, "dilate": 1}
POINT_FILTERS = ["invert", "grayscale", "threshold", "brightness", "gamma", "lut", "dither"]
RESERVED_BLANK_LINES = 3


class SpecMaker:
    def __init__(self, project, seed):
        self.project = project
        self.random = random.Random(seed)
        self.wording = random.Random(seed)
        self.poses = random.Random(seed)
        self.layouts = random.Random(seed)
        self.animates = False
        self.pick, self.number = self.random.choice, self.random.randint
        self.width, self.height = self.number(9, 70), self.number(7, 40)
        self.pin_bits = [self.number(1, 8) for _ in "rgb"] if self.chance(0.6) else [8, 8, 8]

    def chance(self, share):
        return self.random.random() < share

    def signal(self, name):
        """Now and then an expression in its place, which is no wider."""
        others = [f"~{name}", f"{name} >> 1", f"sw > 99 ? {name} : key", "px < py", "0b1 & 1"]
        return self.wording.choice([name] * 8 + others)

    def colour(self):
        if self.chance(0.25):
            return self.signal(f"wide[{sum(self.pin_bits) - 1}:0]")
        return self.pick(["white", "black", "gray", [self.number(0, 255) for _ in "rgb"]])

    def condition(self):
        signals = ["key", f"sw[{self.number(0, 2)}]"]
        return {
            key: self.signal(self.pick(signals)) for key in ("when", "unless") if self.chance(0.2)
        }

    def depth(self):
        bits = [self.number(1, 8) for _ in "rgb"]
        return self.pick(["rgb{}{}{}".format(*bits), f"gray{bits[0]}", f"palette{bits[0]}"])

    def filter(self, windows):
        """A filter, and its radius."""
        name = self.pick(POINT_FILTERS + (list(RADIUS) + ["convolve"] * 2) * windows)
        side = self.pick([3, 5])
        options = {
            "grayscale": {"method": self.pick(["luma", "average"])},
            "threshold": {"level": self.pick([self.signal("sw"), 0, 255, self.number(0, 255)])},
            "brightness": {"offset": self.pick([-255, 0, 255] + [self.number(-99, 99)] * 4)},
            "gamma": {"value": self.pick([0.45, 2.2])},
            "lut": {"table": self.random.sample(range(256), 256)},
            "convolve": {
                "kernel": [
                    [self.pick([0, 0, 1, self.number(-9, 15)]) for _ in range(side)]
                    for _ in range(side)
                ],
                "shift": self.number(0, 6),
                "bias": self.pick([0, self.number(-40, 128)]),
            },
        }.get(name, {})
        radius = side // 2 if name == "convolve" else RADIUS.get(name, 0)
        return {name: options | self.condition()}, radius

    def pipeline(self, windows):
        made = [self.filter(windows) for _ in range(self.pick([0, 0, 1, 1, 2, 3]))]
        return [step for step, _ in made], sum(radius for _, radius in made)

    def stored_picture(self, frames=1):
        size = self.number(1, 24) * frames, self.number(1, 20)
        return {
            "file": self.project.noise(*size, alpha=self.chance(0.4)),
            "color_depth": self.depth(),
            "fit": self.pick(["contain", "cover", "stretch"]),
            "memory": {
                "kind": self.pick(["block", "block", "lut"]),
                "layout": self.pick(["packed", "aligned"]),
                "init": self.pick(["file", "inline"]),
            },
        }

    def content(self):
        kind = self.pick(["pattern", "rect", "image", "image", "text", "framebuffer"])
        if kind == "pattern":
            shape = self.pick(["bars", "checker", "grid", "border", "gradient"])
            return {"type": kind, "pattern": shape, "cell": self.number(1, 9)}
        if kind == "rect":
            return {"type": kind, "color": self.colour()}
        if kind == "text":
            words = self.pick(["A", "ñ{sw[2:0]}\nω", "{px}{py:x}", "{wide}\n{key} é"])
            paper = {"background": self.colour()} if self.chance(0.5) else {}
            return {"type": kind, "text": words, "font": self.pick(["6x12", "8x16"])} | paper
        if kind == "image" and self.chance(0.3):
            frames = self.number(1, 5)
            sheet = {"frames": frames, "frame": self.signal("sw[5:3]")}
            return {"type": kind} | self.stored_picture(frames) | sheet
        return {"type": kind} | self.stored_picture()

    def coordinate(self, signal, screen, length):
        offset = self.number(-length, screen - 1)
        if self.chance(0.3):
            return {"signal": self.signal(signal), "offset": self.pick([0, offset, -length - 3])}
        return self.pick([0, offset, offset])

    def pose(self):
        flips = [True, False, "key", "sw[6]", "sw[7]"]
        return {
            key: self.poses.choice(flips)
            for key in ("flip_x", "flip_y")
            if self.poses.random() < 0.4
        }

    def copy(self, moves):
        pick, number = self.poses.choice, self.poses.randint
        keys = {"frame": pick([0, "sw[4:3]"]), "when": "sw[1]", "unless": "sw[2]"}
        keys = {key: value for key, value in keys.items() if number(0, 3) == 0}
        at = [
            pick([number(-9, side), {"signal": signal, "offset": number(-30, 5)}])
            for signal, side in (("px", self.width), ("py", self.height))
        ]
        return keys | self.pose() | ({"at": at} if moves and number(0, 5) else {})

    def sprite(self, layer, moves):
        """More keys for an image. The copies fit the shortest line, which has 120 pixels."""
        keys, number = self.pose(), self.poses.randint
        if number(0, 2) == 0:
            corner = self.project.pixels(layer["file"])[0, 0]
            keys["transparent"] = corner.tolist()
        if "frame" not in layer and number(0, 1):
            across, down = number(1, 3), number(1, 2)
            keys["file"] = self.project.noise(across * number(1, 9), down * number(1, 9), True)
            keys["frames"] = [across, down]
            keys |= {"animate": number(1, 3)} if self.animates else {"frame": "sw[5:3]"}
        if self.layouts.random() < 0.4:
            keys["memory"] = layer["memory"] | {"layout": "tiles"}
        room = min(120 // (layer["size"][0] * layer["scale"] + 4), 6)
        if room and number(0, 2):
            keys["copies"] = [self.copy(moves) for _ in range(room)]
        return keys

    def layer(self):
        """A layer, and its lead in lines."""
        scale = self.pick([1, 1, 1, 2, 3, 4, 5, 7])
        across, down = self.width // scale, self.height // scale
        pipeline, radius = self.pipeline(windows=self.chance(0.5))
        if radius:
            w, h = self.number(1, across), self.number(1, down)
            at = [self.number(0, self.width - w * scale), self.number(0, self.height - h * scale)]
        else:
            w, h = self.number(1, across + 9), self.number(1, down + 9)
            at = [
                self.coordinate("px", self.width, w * scale),
                self.coordinate("py", self.height, h * scale),
            ]
        place = {"size": [w, h], "scale": scale, "at": "center" if self.chance(0.15) else at}
        layer = self.content() | place | self.condition() | {"pipeline": pipeline}
        if layer["type"] == "image":
            layer |= self.sprite(layer, moves=not radius)
        return layer, radius * scale

    def axis(self, active, blanking):
        sync = self.number(1, blanking)
        front = self.pick([0, blanking - sync, self.number(0, blanking - sync)])
        back = blanking - sync - front
        return dict(active=active, front=front, sync=sync, back=back, polarity=self.pick("+-"))

    def spec(self):
        layers = [self.layer() for _ in range(self.number(1, 4))]
        pipeline, radius = self.pipeline(windows=True)
        lead = radius + max(lead for _, lead in layers)
        # A line must outlast the pipelines' latency, and flushing the widest window.
        h_blanking = max(120 - self.width, 15) + self.number(0, 9)
        return {
            "timing": {
                "pixel_clock": "10MHz",
                "h": self.axis(self.width, h_blanking),
                "v": self.axis(self.height, lead + RESERVED_BLANK_LINES + self.pick([0, 0, 5])),
            },
            "clock": f"{10 * self.pick([1, 1, 2, 3, 5])}MHz",
            "color_depth": "rgb{}{}{}".format(*self.pin_bits),
            "inputs": INPUTS,
            "background": self.colour(),
            "layers": [layer for layer, _ in layers],
            "pipeline": pipeline,
        }
