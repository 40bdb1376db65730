"""The size of a camera's logic, and whether its picture fits two common boards."""

from benchmarks.synthesis import Netlist, both_languages, pair
from support.camera import camera_pins

LAYER = {"type": "camera", "name": "cam", "sensor": "ov7670", "size": [320, 240], "scale": 2}
LAYER |= {"color_depth": "rgb444", "pipeline": ["sobel"]}
WITHOUT_FILTER_AND_MEMORY = (
    "hierarchy -top demo; blackbox demo_cam_sobel* demo_cam_ram*; synth_ice40"
)


def own_luts(folder):
    netlist = Netlist(folder, flow=WITHOUT_FILTER_AND_MEMORY)
    assert netlist.count("demo_cam_sobel") == netlist.count("demo_cam_ram") == 1
    return netlist.luts


def camera(project, report):
    """An OV7670 stored as 320x240 in rgb444, with Sobel"""
    report.table("board", "RAM blocks", "LUTs beside the filter and the memory", "target")
    for board in ("basys3", "de10-lite"):
        keys = {"board": board, "timing": "640x480@60", "pins": camera_pins(), "layers": [LAYER]}
        fit = project.generate(board, **keys)["board"]
        blocks, available = fit["ram_blocks"], fit["ram_blocks_available"]
        luts = both_languages(project.folder / board, own_luts)
        goal = report.target("fits, under 400 LUTs", blocks <= available and max(luts) < 400)
        report.row(board, f"{blocks:g} of {available}", pair(luts), goal)


PARTS = [camera]
