"""Runs a design in Icarus and in GHDL themselves. Unlike Verilator, they show undefined values and
VHDL's run-time errors."""

from .tools import tool

VERILOG_BENCH = """module bench;
  reg clk = 0;
  {wires}
  demo dut (.clk(clk), {connections});
  initial repeat ({clocks}) begin
    #1 clk = 1; #1 clk = 0; $display("%b", {{{outputs}}});
  end
endmodule
"""
VHDL_BENCH = """library ieee; use ieee.std_logic_1164.all; use std.textio.all;
entity bench is end;
architecture sim of bench is
  signal clk : std_logic := '0';
  {wires}
begin
  dut : entity work.demo port map (clk => clk, {connections});
  process
    variable row : line;
  begin
    for i in 1 to {clocks} loop
      wait for 1 ns; clk <= '1'; wait for 1 ns; clk <= '0';
      write(row, to_string({outputs})); writeline(output, row);
    end loop;
    wait;
  end process;
end;
"""


def is_scalar(port):
    return port["width"] == 1 and port["name"] not in ("red", "green", "blue")


def run_verilog(folder, ports, levels, clocks):
    wires = [
        f"wire [{port['width'] - 1}:0] p_{port['name']}"
        + (f" = {levels.get(port['name'], 0)};" if port["direction"] == "in" else ";")
        for port in ports
    ]
    bench = VERILOG_BENCH.format(
        wires="\n  ".join(wires),
        connections=", ".join(f".{port['name']}(p_{port['name']})" for port in ports),
        outputs=", ".join(f"p_{port['name']}" for port in ports if port["direction"] == "out"),
        clocks=clocks,
    )
    (folder / "bench.v").write_text(bench)
    tool(folder, "iverilog", "-g2001", "-o", "bench", "-c", "files.f", "bench.v")
    return tool(folder, "vvp", "-n", "bench").split()


def run_vhdl(folder, ports, levels, clocks):
    wires = [
        f"signal p_{port['name']} : std_logic_vector({port['width'] - 1} downto 0)"
        f' := "{levels.get(port["name"], 0):0{port["width"]}b}";'
        for port in ports
    ]
    bench = VHDL_BENCH.format(
        wires="\n  ".join(wires),
        connections=", ".join(
            f"{p['name']} => p_{p['name']}" + "(0)" * is_scalar(p) for p in ports
        ),
        outputs=" & ".join(f"p_{port['name']}" for port in ports if port["direction"] == "out"),
        clocks=clocks,
    )
    (folder / "bench.vhd").write_text(bench)
    sources = (folder / "files.f").read_text().split()
    command = ["ghdl", "-c", "--std=08", *sources, "bench.vhd", "-r", "bench"]
    return tool(folder, *command, "--ieee-asserts=disable").split()


def pins(out, report, levels, clocks):
    """For each language: each output's bits in every clock, from power-up with steady inputs."""
    ports = [port for port in report["ports"] if port["name"] != "clk"]
    results = []
    for language, run in (("verilog", run_verilog), ("vhdl", run_vhdl)):
        rows, start = run(out / language, ports, levels, clocks), 0
        results.append({})
        for port in ports:
            if port["direction"] == "out":
                results[-1][port["name"]] = [row[start : start + port["width"]] for row in rows]
                start += port["width"]
    return results
