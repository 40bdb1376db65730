"""Pins for the camera `cam`, where it does not matter which they are."""

CONTROL = ["pclk", "vsync", "href", "xclk", "scl", "sda", "reset_n", "power_down"]


def camera_pins(prefix="ZZ"):
    pins = [f"{prefix}{number}" for number in range(901, 917)]
    return {f"cam_{name}": pin for name, pin in zip(CONTROL, pins)} | {"cam_data": pins[8:]}
