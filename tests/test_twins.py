"""ABC proves that each pair of twins in hdl/ gives the same outputs, from power-up and for any
inputs. The VHDL side is GHDL's netlist of it."""

import re
import shutil

import pytest
from support.netlist import netlist
from support.tools import ROOT, tool

CORES = sorted({path.stem for path in (ROOT / "hdl").glob("*/*")})
PADDED = "WIDTH=5 HEIGHT=3 COLUMN_BITS=3 ADDRESS_BITS=5"
DIVIDED = "DIVISOR=9 FRACTION=11 COUNT_BITS=3"
# Each core is proved with its defaults, and with these, which take its other branches.
OTHER_PARAMETERS = {
    "axi_slave": "",
    "baud_timer": DIVIDED,
    "brush": "SIZE=1 SIZE_BITS=1 STRIDE=5 ADDRESS_BITS=4",
    "camera_frame": "PIXEL_BYTES=1 LINE_BYTES=5 BYTE_BITS=3 LINES=1 LINE_BITS=1",
    "capture_lock": "SHORTEST=12 LONGEST=14 LINES=6 H_BITS=4 V_BITS=3",
    "capture_points": "BITS=5 LAST=2 INDEX_BITS=3",
    "capture_sync": "PULSE_LIMIT=5 COUNT_BITS=4",
    "debounce": "CLOCKS=2 COUNT_BITS=1",
    "decimal": "BITS=7 DIGITS=2",
    "held_slave": "",
    "i2c_setup": "DEVICE=57 WRITES=1 INDEX_BITS=1 QUARTER=1 TIMER_BITS=1 "
    "FIRST_WAIT=3 SECOND_WAIT=0 LATER_WAIT=1 WAIT_BITS=2",
    "matrix": "COLUMNS=3 ROWS=2 LEVELS=5 LEVEL_BITS=3 STEP_CLOCKS=3 TIMER_BITS=2",
    "metronome": "BEATS=3 NUMBER_BITS=2 PERIOD=1 PERIOD_BITS=1",
    "packet_loader": f"DEPTH=1 DEPTH_CODE=4097 SEED_HIGH=65535 SEED_LOW=1 {PADDED}",
    "packet_reply": "WIDTH=16383 HEIGHT=1 DEPTH_CODE=4097",
    "packet_unpacker": f"DEPTH=24 {PADDED}",
    "plot_canvas": "WORDS=6 ADDRESS_BITS=3 POINTS=1 POINT_BITS=1",
    "plot_line": "BITS=3 REACH=5",
    "plot_sweep": "POINTS=3 COLUMNS=7 SHARE_BITS=4 FIRST=2 COLUMN_BITS=4 ROW_BITS=3",
    "raw_loader": f"BITS=5 DEPTH=12 IDLE_CLOCKS=21 IDLE_BITS=5 {PADDED}",
    "region": "H_BITS=4 V_BITS=3 H_OPEN=13 H_CLOSE=2 V_OPEN=7 V_CLOSE=1",
    "scope_sweep": "FIRST=2 LAST=6 COLUMN_BITS=3",
    "sram_sequencer": "READ_CLOCKS=1 TURN_CLOCKS=1 TIMER_BITS=1 MERGES=0 PARTS=3 PART_BITS=2",
    "stream_in": "BITS=1",
    "stream_out": "BITS=1",
    "sync": "H_PULSE=1 H_BACK=3 H_ACTIVE=5 H_FRONT=0 H_BITS=4 H_COARSE=2 "
    "V_PULSE=1 V_BACK=0 V_ACTIVE=3 V_FRONT=2 V_BITS=3 V_COARSE=1",
    "terminal_parser": "NUMBER_BITS=4",
    "terminal_screen": "COLUMNS=1 ROWS=3 STRIDE=2 NUMBER_BITS=4 ADDRESS_BITS=4",
    "tmds_encoder": "",
    "uart_rx": f"BITS=9 PARITY=1 {DIVIDED}",
    "uart_tx": f"BITS=5 PARITY=2 STOP_BITS=2 ON_EDGE=1 {DIVIDED}",
    "upload_address": PADDED,
    "window": "BITS=1 SIDE=5",
    "write_queue": "QUEUE_BITS=1",
}
# Nothing is optimised, and each undefined bit becomes a free input, so none can hide a difference.
MITER = """
read_verilog {netlist}
hierarchy -check -auto-top; proc -norom; flatten; rename -top vhdl; design -stash other
read_verilog -defer {sources}
hierarchy -check -top {top} {parameters}; proc -norom; flatten; rename -top verilog
design -copy-from other vhdl
miter -equiv -flatten verilog vhdl miter; hierarchy -top miter
memory -nordff; techmap; dffunmap; opt_clean; setundef -undriven -anyseq; aigmap; opt_clean
write_aiger -zinit miter.aig
"""


def other_parameters(core):
    return dict(word.split("=") for word in OTHER_PARAMETERS[core].split())


def verdict(folder, core, parameters, hdl=ROOT / "hdl"):
    """What ABC says of the twins in `hdl`: "equal", "different", or else all that it printed."""
    top = f"vgagen_{core}"
    (folder / "hdl").symlink_to(hdl)
    vhdl = [f"hdl/vhdl/{name}.vhd" for name in CORES]
    script = MITER.format(
        netlist=netlist(folder, vhdl, top, parameters).name,
        sources=" ".join(f"hdl/verilog/{name}.v" for name in CORES),
        top=top,
        parameters=" ".join(f"-chparam {name} {value}" for name, value in parameters.items()),
    )
    (folder / "miter.ys").write_text(script)
    tool(folder, "yosys", "-q", "miter.ys")
    said = tool(folder, "yosys-abc", "-c", "read miter.aig; dprove")
    if "Networks are equivalent" in said:
        return "equal"
    return "different" if re.search("Networks are not equivalent", said, re.I) else said


@pytest.mark.parametrize("defaults", [True, False], ids=["defaults", "others"])
@pytest.mark.parametrize("core", CORES)
def test_twins_are_equal(tmp_path, core, defaults):
    assert verdict(tmp_path, core, {} if defaults else other_parameters(core)) == "equal"


@pytest.mark.parametrize(
    "core, file, old, new",
    [
        ("sync", "verilog/sync.v", "v_sync_over || v_at_sync_end", "v_at_sync_end"),
        ("uart_tx", "verilog/uart_tx.v", "tx           = 1'b1;", "tx = 1'b0;"),
        ("uart_tx", "verilog/uart_tx.v", "tx           = 1'b1;", ""),
        ("raw_loader", "vhdl/upload_address.vhd", "(WIDTH - 1, COLUMN_BITS)", "(3, COLUMN_BITS)"),
    ],
    ids=["a gate", "a power-up value", "no power-up value", "a constant in a core below"],
)
def test_a_broken_twin_is_found(tmp_path, core, file, old, new):
    broken = shutil.copytree(ROOT / "hdl", tmp_path / "broken")
    text = (broken / file).read_text()
    assert text.count(old) == 1
    (broken / file).write_text(text.replace(old, new))
    assert verdict(tmp_path, core, other_parameters(core), broken) == "different"
