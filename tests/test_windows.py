"""vgagen.exe, under Wine: the same bytes as on Linux, and Windows's own paths, console and ports.
These skip unless `make windows` has been run."""

import os
import pty
import re
import select
import shutil
import signal
import subprocess
import tty
from pathlib import Path

import numpy as np
import pytest
from test_cosim import PAUSE, mixed

from support.msys2 import Msys2, native
from support.project import contents
from support.tools import ROOT, need, tool, until
from support.wine import PREFIX, windows_path, windows_program, wine, wine_environment

PROGRAM = ROOT / ".build/windows/vgagen.exe"
TIMEOUT = 300
BARS = [{"type": "pattern", "pattern": "bars"}]


@pytest.fixture
def windows(project):
    need(PROGRAM)

    def run(*arguments, status=0, **options):
        done = wine(project.folder, PROGRAM, *arguments, timeout=TIMEOUT, **options)
        assert done.returncode == status, done.stdout + done.stderr
        return done

    return run


def start(project, *arguments, **options):
    return subprocess.Popen(
        ["wine", PROGRAM, *arguments],
        cwd=project.folder,
        env=wine_environment(**options),
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        text=True,
    )


def assert_same_output(project, windows, *arguments):
    project.run(*(word.replace("\\", "/") for word in arguments), "-o", "native")
    windows(*arguments, "-o", "Проект 1\\out\\")
    wanted, got = contents(project.folder / "native"), contents(project.folder / "Проект 1/out")
    assert wanted and [name for name in wanted | got if wanted.get(name) != got.get(name)] == []


def test_it_needs_only_windows_itself(windows):
    imports = re.findall(
        r"DLL Name: (\S+)", tool(ROOT, "x86_64-w64-mingw32-objdump", "-p", PROGRAM)
    )
    assert {name.lower() for name in imports} == {"advapi32.dll", "kernel32.dll", "msvcrt.dll"}


@pytest.mark.parametrize(
    "example",
    [
        "icebreaker_photo.yaml",
        "lorenz_live.yaml",
        "ringing\\ringing.yaml",
        "snake\\snake.yaml --board de1-soc --testbench",
        "cpu_display\\cpu_display.yaml --inline",
    ],
)
def test_an_example_gives_the_same_bytes(project, windows, example):
    shutil.copytree(ROOT / "specs", project.folder / "Mis diseños 図")
    spec, *flags = example.split()
    assert_same_output(project, windows, f"Mis diseños 図\\{spec}", *flags)


def test_a_chaotic_system_gives_the_same_picture(project, windows):
    equations = {
        "x": "sin(y) - 0.1*x",
        "y": "cos(z) - 0.1*y",
        "z": "sin(x) - 0.1*z + 0.01*tanh(x)*exp(sin(y))",
    }
    system = {"equations": equations, "initial": {"x": 1}, "step": 0.1, "duration": 2000}
    plot = {"type": "plot", "source": "thomas", "x": "x", "y": "y", "size": [64, 48]}
    assert_same_output(
        project, windows, project.spec(oscillators={"thomas": system}, layers=[plot])
    )


def test_a_drive_letter_stays_out_of_the_output(project, windows):
    picture = project.folder / project.noise(8, 8)
    project.spec(layers=[{"type": "image", "file": "none.png"}])
    project.run("spec.yaml", "--set", f"layers.0.file={picture}", "-o", "native")
    spec, out = (windows_path(project.folder / name) for name in ("spec.yaml", "out"))
    windows(spec, "--set", f"layers.0.file={windows_path(picture)}", "-o", out)
    assert contents(project.folder / "out") == contents(project.folder / "native")
    windows("Z:spec.yaml", "--set", f"layers.0.file=.\\{picture.name}", "-o", "Z:near")
    assert (project.folder / "near/preview.png").exists()


def test_the_other_commands_give_the_same_bytes(project, windows):
    for words in ("modes --json", "modes 1234x567@59.94", "boards", "schema"):
        assert windows(*words.split()).stdout == project.run(*words.split()).stdout
    picture, spec = project.noise(40, 30), project.spec(layers=BARS)
    for name, words in {
        "a.bin": f"rom {picture} --size 33x21 --color-depth palette4 --dither floyd-steinberg",
        "b.vhd": "core uart --clock 50MHz",
        "c.png": f"preview {spec}",
    }.items():
        project.run(*words.split(), "-o", f"native/{name}")
        windows(*words.split(), "-o", f"new\\{name}")
    windows(*words.split(), "-o", "NUL")
    assert contents(project.folder / "new") == contents(project.folder / "native")
    assert "being read" in windows("preview", spec, "-o", ".\\SPEC.YAML", status=1).stderr
    assert "'*.yaml'" in windows("*.yaml", status=1).stderr


def test_the_output_folder_keeps_the_users_work(project, windows):
    out = project.folder.joinpath(*["a folder with a long name"] * 12)
    flags = ("-o", str(out.relative_to(project.folder)))
    windows(project.spec(layers=BARS), *flags)
    assert " 0 written" in windows("spec.yaml", *flags).stdout
    (out / "verilog/demo.v").write_text("edited")
    (out / "mine.txt").write_text("mine")
    windows("spec.yaml", "--lang", "verilog", *flags)
    assert (out / "verilog/demo.v.bak").read_text() == "edited" and (out / "mine.txt").exists()
    assert not (out / "vhdl").exists() and not (out / ".vgagen-staging").exists()

    (out.parent / "outside.txt").write_text("mine")
    with open(out / ".vgagen-manifest", "a") as manifest:
        manifest.write(f"{0:016x} ..\\outside.txt\n")
    windows("spec.yaml", *flags)
    assert (out.parent / "outside.txt").exists()


def test_a_name_may_change_its_letter_case(project, windows):
    layers = [{"type": "image", "file": project.noise(32, 32)}]
    for name in ("Demo", "demo"):
        assert_same_output(project, windows, project.spec(name=name, layers=layers))


def test_runs_on_one_folder_take_turns(project, windows):
    project.spec(layers=BARS)
    runs = [start(project, "spec.yaml", "--set", f"name=run{i}", "-o", "out") for i in range(4)]
    assert [run.wait(120) for run in runs] == [0] * 4
    assert len({name[8:12] for name in contents(project.folder / "out") if "log/run" in name}) == 1


def test_a_console_shows_any_script(project, windows):
    master, slave = pty.openpty()
    streams = dict.fromkeys(("stdin", "stdout", "stderr"), slave)
    command = ["wine", PROGRAM, "init", "Привет ñ"]
    subprocess.run(command, cwd=project.folder, env=wine_environment(), timeout=60, **streams)
    shown = b""
    while b"build" not in shown and select.select([master], [], [], 10)[0]:
        shown += os.read(master, 4096)
    os.close(master), os.close(slave)
    assert '"Приветñ.yaml"' in re.sub(r"\x1b\[[\d?]*\w|\s", "", shown.decode())


def test_help_and_paths_are_in_windows_s_manner(project, windows):
    assert windows("/?").stdout.startswith("Usage: vgagen")
    assert '"my out\\preview.png"' in windows(project.spec(), "-o", "my out").stdout


def test_send_opens_a_com_port_with_two_digits(project, windows):
    project.spec(color_depth=24, uart={"baud": 115200}, layers=[{"type": "framebuffer"}])
    words = ("send", project.noise(64, 48), "--spec", "spec.yaml")
    project.run(*words, "-o", "wire.bin")
    wanted, got = (project.folder / "wire.bin").read_bytes(), b""
    assert "no such device" in windows(*words, "--port", "COM78", status=1).stderr
    assert "not a serial port" in windows(*words, "--port", ".\\wire.bin", status=1).stderr
    master, slave = pty.openpty()
    tty.setraw(slave)
    link = PREFIX / "dosdevices/com77"
    link.unlink(missing_ok=True)
    link.symlink_to(os.ttyname(slave))
    sender = start(project, *words, "--port", "COM77")
    while len(got) < len(wanted) and select.select([master], [], [], 20)[0]:
        got += os.read(master, 4096)
    status = sender.wait(60)
    link.unlink(), os.close(master), os.close(slave)
    assert status == 0 and got == wanted


def test_it_suggests_a_batch_file_and_never_make(project, windows):
    windows("init", "hello", "--board", "de10-lite")
    said = windows("hello.yaml", "-o", "my build", "--testbench").stdout
    assert '"my build\\board\\build.bat"' in said
    assert "make -C" not in said + (project.folder / "hello.yaml").read_text()


def test_any_argument_reaches_a_tool_as_it_is(project, windows):
    objects = [*PROGRAM.parent.glob("gen/base/*.o"), *PROGRAM.parent.glob("gen/os/windows/*.o")]
    objects = [path for path in objects if path.stem not in ("start", "serial_port", "embedded")]
    source, flags = ROOT / "tests/windows/quoting.c", ["-I", ROOT / "gen", *objects]
    done = wine(project.folder, windows_program(source, project.folder / "quoting.exe", *flags))
    assert (done.returncode, done.stdout.strip()) == (0, "1365 words came back")


def test_a_missing_tool_says_how_to_install_it(project, windows):
    project.spec(layers=BARS)
    for language, package in (("verilog", "verilator"), ("vhdl", "ghdl")):
        said = windows("lint", "spec.yaml", "--lang", language, status=3).stderr
        assert f"pacman -S mingw-w64-ucrt-x86_64-{package}" in said


# One test, as Verilator's runtime takes long to compile.
def test_the_tools_of_msys2(project, windows):
    msys2 = Msys2(project.folder / "msys 64")
    try:
        check_a_design(project, windows, msys2)
        upload_to_the_simulator(project, windows, msys2)
        talk_to_ghdl(project, windows, msys2)
        end_with_the_program(project, msys2)
    finally:
        msys2.close()


def check_a_design(project, windows, msys2):
    project.spec(layers=[{"type": "image", "file": project.noise(16, 16)}])
    out = "Año & %PATH% ^"
    windows("spec.yaml", "-o", out, "--check", **msys2.options)
    assert {name for name, _, _ in msys2.calls} == set(msys2.commands)
    roots = {root for name, root, _ in msys2.calls if name == "verilator_bin.exe"}
    assert {Path(native(root)) for root in roots} == {msys2.bin.parent / "share/verilator"}
    top = project.folder / out / "verilog/demo.v"
    top.write_text(top.read_text().replace("endmodule", "wire idle;\nendmodule"))
    said = windows("lint", out, status=1, **msys2.options).stderr
    assert "idle" in said and "\r" not in said


def upload_to_the_simulator(project, windows, msys2):
    uart = {"baud": 2_500_000, "protocol": "framed"}
    project.spec(color_depth=24, uart=uart, layers=[{"type": "framebuffer"}])
    picture = project.noise(64, 48)
    simulator = start(project, "sim", "spec.yaml", "--headless", "-o", "last.png", **msys2.options)
    try:
        port = simulator.stdout.readline().split()[1]
        for sent in (project.noise(64, 48), picture):
            windows("send", sent, "--spec", "spec.yaml", "--port", port)
    finally:
        simulator.send_signal(signal.SIGINT)
    assert simulator.wait(60) == 0
    assert np.array_equal(project.pixels("last.png"), project.pixels(picture))


def talk_to_ghdl(project, windows, msys2):
    words = ("sim", mixed(project, PAUSE), "--headless", "--frames", "1", "--input", "knob=1")
    project.run(*words, "-o", "native.png")
    assert "cannot synthesise" in windows(*words, "-o", "shot.png", **msys2.options).stderr
    assert np.array_equal(project.pixels("shot.png"), project.pixels("native.png"))


def end_with_the_program(project, msys2):
    msys2.commands["g++.exe"] = ["sh", "-c", "exec sleep 600"]
    msys2.calls.clear()
    program = start(project, "sim", "spec.yaml", "--headless", **msys2.options)
    until(lambda: any(name == "g++.exe" for name, _, _ in msys2.calls))
    words = next(words for _, _, words in msys2.calls if "--Mdir" in words)
    scratch = Path(native(words[words.index("--Mdir") + 1]))
    assert scratch.exists() and msys2.is_running("g++.exe")
    program.kill()
    program.wait()
    until(lambda: not msys2.is_running("g++.exe") and not scratch.parent.exists())
