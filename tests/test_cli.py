"""The commands, their flags and their exit statuses."""

import json
import resource
import shutil

import pytest
from support.project import contents
from support.tools import RELEASE, ROOT, tool

COMMANDS = "check lint preview sim rom core send init modes boards schema complete".split()


def test_every_command_has_help_and_a_manual_entry(project):
    overview = project.run("--help").stdout
    manual = (ROOT / "docs/vgagen.1").read_text().replace("\\-", "-")
    overview += project.run("core", "--help").stdout
    for command in COMMANDS + ["core sync", "core uart", "core filter"]:
        text = project.run(*command.split(), "--help").stdout
        assert f"  {command.split()[-1]} " in overview and text.startswith(
            f"Usage: vgagen {command}"
        )
        flags = [word for word in text.split() if word.startswith("--") and word[-1].isalpha()]
        assert [flag for flag in flags if flag not in manual] == []
    assert project.run("--version").stdout.split()[1] in manual


@pytest.mark.parametrize(
    "arguments, phrase",
    [
        (["--no-such-flag"], "unknown option"),
        (["spec.yaml", "--langs", "vhdl"], "did you mean '--lang'?"),
        (["spec.yaml", "--lang", "c"], "verilog, vhdl or both"),
        (["spec.yaml", "-o"], "takes DIR"),
        (["spec.yaml", "--set", "name"], "KEY=VALUE"),
        (["spec.yaml", "other.yaml"], "one argument too many"),
        (["chekc", "spec.yaml"], "did you mean 'check'?"),
        (["build", "spec.yaml"], "no command 'build'; to write the design, run: vgagen spec.yaml"),
        (["check"], "SPEC is missing"),
        (["preview", "spec.yaml", "--input", "sw"], "NAME=NUMBER"),
        (["rom", "a.png", "-o", "a.txt"], "extension"),
        (["rom", "-o", "a.mem"], "IMAGE is missing"),
        (["rom", "a.png", "--font", "6x12", "-o", "a.mem"], "not both"),
        (["rom", "--font", "6x12", "--size", "4x4", "-o", "a.mem"], "--size is for a picture"),
        (["core", "filter", "--size", "4x4", "-o", "a.v"], "FILTER is missing"),
        (["core"], "must be sync"),
        (["core", "synk"], "did you mean 'sync'?"),
        (["core", "sync", "-o", "a.v"], "--timing is missing"),
        (["core", "sync", "--timing", "640x480"], "with -o"),
        (["core", "sync", "--baud", "300"], "unknown option"),
        (["core", "uart", "--clock", "1MHz", "-o", "a.txt"], "end in .v or .vhd"),
    ],
)
def test_wrong_usage(project, arguments, phrase):
    project.spec()
    assert phrase in project.run(*arguments, status=2).stderr


def test_report_and_summary(project):
    picture = {"type": "image", "name": "logo", "file": project.noise(10, 5)}
    keys = dict(timing="640x480", clock="50MHz", color_depth=8, inputs={"go": "button"})
    report = project.generate(layers=[picture], **keys)
    assert report["timing"]["h"] == dict(active=640, front=16, sync=96, back=48, polarity="-")
    assert (report["clock_hz"], report["clocks_per_pixel"]) == (50_000_000, 2)
    assert report["memories"] == [{"name": "logo", "kind": "block", "words": 50, "bits": 8}]
    assert {"name": "go", "direction": "in", "width": 1} in report["ports"]
    assert json.loads(project.run("modes", "640x480", "--json").stdout) == report["timing"]
    done = project.run("spec.yaml", "-o", "out")
    assert "59.52 Hz" in done.stderr and "400 bits" in done.stdout and "0 written" in done.stdout


def test_set_and_one_language(project):
    spec = project.spec(layers=[{"type": "rect", "size": [2, 2]}])
    project.run(spec, "--lang=vhdl", "--set", "layers.0.scale=3", "--set", "background=#f00")
    assert (project.pixels("build/preview.png")[..., 2] > 0).sum() == 36
    assert not (project.folder / "build/verilog").exists()


def test_preview_inputs(project):
    spec = project.spec(
        color_depth=3, inputs={"sw": {"kind": "switch", "width": 3}}, background="sw"
    )
    project.run("preview", spec, "-o", "a.png", "--input", "sw=0b100", "--input", "sw[0]=1")
    assert project.pixels("a.png")[0, 0].tolist() == [255, 0, 255]
    assert "3 bits" in project.run("preview", spec, "--input", "sw=8", status=1).stderr
    assert "'sw'" in project.run("preview", spec, "--input", "sv=1", status=1).stderr


def test_no_command_overwrites_what_it_reads(project):
    picture = project.noise(4, 4)
    spec = project.spec(layers=[{"type": "image", "file": picture}])
    before = contents(project.folder)
    project.run("preview", spec, "-o", picture, status=1)
    project.run("rom", picture, "-o", picture, "--format", "bin", status=1)
    assert contents(project.folder) == before


def test_output_is_repeatable_and_a_full_disk_loses_nothing(project):
    def little_room():
        resource.setrlimit(resource.RLIMIT_FSIZE, (9000, 9000))

    project.generate(layers=["rect"])
    before = contents(project.folder / "out")
    project.program = RELEASE
    project.run(project.folder / "spec.yaml", "-o", "a folder/deep")
    assert contents(project.folder / "a folder/deep") == before
    spec = project.spec(layers=[{"type": "image", "file": project.noise(64, 48)}])
    assert "cannot write" in project.run(spec, "-o", "out", status=1, preexec_fn=little_room).stderr
    assert contents(project.folder / "out") == before


@pytest.mark.parametrize(
    "stem, name",
    [("2 my-design", "design_2_my_design"), ("entity", "entity_design"), ("frame", "frame_top")],
)
def test_a_file_name_becomes_a_legal_name(project, stem, name):
    (project.folder / f"{stem}.yaml").write_text("timing: 640x480\n")
    assert project.run(f"{stem}.yaml").stdout.startswith(f"{name}: ")
    project.run("lint", "build")


@pytest.mark.parametrize(
    "name", ["h", "in_", "columns", "u", "always", "std", "choose", "words", "verilator_demo"]
)
def test_users_names_never_clash_with_ours(project, name):
    taken = ["ce", "sample", "h_count", "H_PULSE", "u_sync", "unused_bits", "rtl", "to_logic"]
    taken += ["choose", "mixer_red", "active", "red_pin"]
    layers = [
        {"type": "text", "text": "a", "name": label, "when": "ce", "pipeline": ["blur"]}
        for label in ("sync", "mixer", "logic", "ff", "board", "count", "t")
    ]
    layers += [{"type": "rect", "size": [1, 1], "when": port} for port in taken]
    inputs = dict.fromkeys(taken, "switch")
    (project.folder / project.spec(name=None, clock="125MHz", inputs=inputs, layers=layers)).rename(
        project.folder / f"{name}.yaml"
    )
    project.run("lint", f"{name}.yaml")


def test_an_installed_copy_stands_alone(project):
    tool(ROOT, "make", "install", f"DESTDIR={project.folder}/stage", "PREFIX=/opt/x")
    assert (project.folder / "stage/opt/x/share/man/man1/vgagen.1").exists()
    project.program = shutil.move(project.folder / "stage/opt/x/bin/vgagen", project.folder)
    project.run("init", "hello", env={"PATH": ""})
    project.run("hello.yaml", env={"PATH": ""})
    assert project.pixels("build/preview.png").shape == (480, 640, 3)
    assert "exists already" in project.run("init", "hello", status=1).stderr


def test_a_preview_named_as_another_format_gets_a_warning(project):
    said = project.run("preview", project.spec(), "-o", "a.jpg").stderr
    assert "warning: 'a.jpg' is written as PNG" in said
    assert (project.folder / "a.jpg").read_bytes().startswith(b"\x89PNG")
    for name in "a.PNG", "plain":
        assert "warning" not in project.run("preview", "spec.yaml", "-o", name).stderr


@pytest.mark.parametrize("command", ["rom", "core", "core sync"])
def test_help_takes_a_command(project, command):
    words = command.split()
    assert project.run("help", *words).stdout == project.run(*words, "--help").stdout


def test_a_missing_file_s_namesakes_are_named(project):
    (project.folder / project.noise(4, 4)).rename(project.folder / "cat.png")
    project.spec(layers=[{"type": "image", "file": "Cat.PNG"}])
    assert "but its folder has 'cat.png'" in project.run("spec.yaml", status=1).stderr
    (project.folder / "spec.yaml").rename(project.folder / "spec.yaml.txt")
    assert "but its folder has 'spec.yaml.txt'" in project.run("spec.yaml", status=1).stderr
    assert "its folder" not in project.run("cat.yaml", status=1).stderr


def test_a_backslash_that_became_an_escape_is_explained(project):
    project.spec(layers=[{"type": "image", "file": "art\new.png"}])
    assert "use single quotes" in project.run("spec.yaml", status=1).stderr


@pytest.mark.parametrize("name, shown", [("my lab", "'my lab.yaml'"), ("Работа", "SPEC")])
def test_a_starter_s_comment_has_no_broken_command(project, name, shown):
    project.run("init", name)
    assert f"`vgagen {shown} -o build`" in (project.folder / f"{name}.yaml").read_text()
