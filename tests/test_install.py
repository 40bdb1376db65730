"""What is installed with the program: the package, manual page, completions and schema."""

import json
import os
import pty
import re
import select
import subprocess

import jsonschema
import pytest
import yaml

from support.tools import ROOT, need, tool

NOWHERE = {"XDG_DATA_DIRS": "/nonexistent"}


def schema_of(spec):
    """As the YAML language server finds it."""
    path = re.match(r"# yaml-language-server: \$schema=(\S+)\n", spec.read_text())[1]
    return spec.parent / path


def test_the_package_holds_all_and_its_examples_work(project):
    need("dpkg-shlibdeps")
    tool(ROOT, "make", "-s", "deb")
    package, usr = ROOT / ".build/vgagen.deb", project.folder / "root/usr"
    tool(project.folder, "dpkg-deb", "-x", package, "root")
    control = yaml.safe_load(
        tool(ROOT, "dpkg-deb", "-f", package, "Version", "Depends", "Recommends")
    )
    project.program = usr / "bin/vgagen"
    assert project.run("--version").stdout.split()[1] == control["Version"]
    assert "libyaml" in control["Depends"] and "verilator" in control["Recommends"]
    for shell, path in {
        "bash": "bash-completion/completions/vgagen",
        "zsh": "zsh/vendor-completions/_vgagen",
        "fish": "fish/vendor_completions.d/vgagen.fish",
    }.items():
        assert (usr / "share" / path).read_text() == project.run("complete", shell).stdout
    assert ".TH VGAGEN" in tool(usr, "zcat", "share/man/man1/vgagen.1.gz")
    project.run("preview", usr / "share/doc/vgagen/examples/sprite.yaml")
    project.run("init", env={"XDG_DATA_DIRS": f"/nonexistent:{usr}/share/"})
    assert schema_of(project.folder / "display.yaml") == usr / "share/vgagen/vgagen.schema.json"
    assert not (project.folder / "vgagen.schema.json").exists()


def test_uninstall_leaves_no_file(project):
    stage = project.folder / "my stage"
    tool(ROOT, "make", "install", f"DESTDIR={stage}")
    assert (stage / "usr/local/share/zsh/site-functions/_vgagen").exists()
    tool(ROOT, "make", "uninstall", f"DESTDIR={stage}")
    assert [path for path in stage.rglob("*") if not path.is_dir()] == []


def test_with_nothing_installed_the_schema_goes_beside_the_spec(project):
    project.run("init", "sub/first", env=NOWHERE)
    spec = project.folder / "sub/first.yaml"
    jsonschema.validate(yaml.safe_load(spec.read_text()), json.loads(schema_of(spec).read_text()))
    assert schema_of(spec).read_text() == project.run("schema").stdout
    assert project.run("init", "sub/second", env=NOWHERE).stderr == ""
    schema_of(spec).write_text("mine")
    assert "vgagen schema >" in project.run("init", "sub/third", env=NOWHERE).stderr
    assert schema_of(spec).read_text() == "mine"


def test_the_manual_page_gives_each_command_its_own_flags(project):
    page = re.sub(r"\\f.", "", (ROOT / "docs/vgagen.1").read_text().replace("\\-", "-"))
    section = page.partition(".SH COMMANDS")[2].partition(".SH")[0]
    in_page = {}
    for line in re.findall(r"^\.TP\n(.*)", section, re.M):
        name = re.match(r"core \w+|\w+", line)[0].replace("vgagen", "")
        in_page.setdefault(name, set()).update(re.findall(r"(?<![\w-])--?[a-z][a-z-]*", line))

    def words(*command):
        return re.findall(r"^  (\w+) ", project.run(*command, "--help").stdout, re.M)

    names = ["", *words(), *(f"core {kind}" for kind in words("core"))]
    assert set(in_page) == set(names) - {"core"}
    for name, flags in in_page.items():
        in_help = re.findall(r"^ +(--[a-z-]+|-o)", project.run(*name.split(), "-h").stdout, re.M)
        shared = {"--board", "--set", "--version", "--output"}
        assert flags - shared == set(in_help) - shared, name


def offers_of_bash(folder, line):
    word = re.split("[ =@]", line)[-1]
    script = """source ./script; COMP_LINE=$1 COMP_POINT=${#1}; _vgagen vgagen "$2"
        printf '%s\\n' "${COMPREPLY[@]}" """
    return [
        line.removesuffix(word) + offer
        for offer in tool(folder, "bash", "-c", script, "bash", line, word).split("\n")
        if offer
    ]


def offers_of_fish(folder, line):
    said = tool(folder, "fish", "-N", "-c", "source ./script; complete -C $argv[1]", line)
    return [f"{line.rpartition(' ')[0]} {row.split(chr(9))[0]}" for row in said.splitlines()]


def offers_of_zsh(folder, line):
    """It completes only at a terminal, so Tab is pressed in one; then the line is printed."""
    need("zsh")
    (folder / "script").replace(folder / "_vgagen")
    (folder / ".zshrc").write_text(
        "fpath=($PWD $fpath); autoload compinit; compinit -u -D\n"
        'show() { print "<<$BUFFER>>"; exit }; zle -N show; bindkey ^X show; PS1=ready\n'
    )
    master, slave = pty.openpty()
    streams = dict.fromkeys(("stdin", "stdout", "stderr"), slave)
    environment = os.environ | {"ZDOTDIR": str(folder), "TERM": "vt100"}
    shell = subprocess.Popen(["zsh", "-di"], cwd=folder, env=environment, **streams)
    shown = ""
    for awaited, keys in (("ready", f"{line}\t\x18"), (">>", "")):
        while awaited not in shown and select.select([master], [], [], 30)[0]:
            shown += os.read(master, 4096).decode()
        os.write(master, keys.encode())
    shell.kill(), shell.wait(), os.close(master), os.close(slave)
    assert ">>" in shown, shown
    return [found.strip() for found in re.findall("<<(.*)>>", shown)]


def test_the_completions_for_bash_pass_shellcheck(project):
    (project.folder / "script").write_text(project.run("complete", "bash").stdout)
    assert tool(project.folder, "shellcheck", "--shell=bash", "script") == ""


@pytest.mark.parametrize("offers", [offers_of_bash, offers_of_zsh, offers_of_fish])
def test_completions(project, offers):
    script = project.run("complete", offers.__name__.split("_")[-1]).stdout
    (project.folder / "demo.yaml").touch()
    for typed, rest in [
        ("prev", "iew"),
        ("core ua", "rt"),
        ("core uart --stop", "-bits"),
        ("rom x.png --dither fl", "oyd-steinberg"),
        ("rom x.png --color-depth rgb5", "65"),
        ("core filter --color-depth pal", ""),
        ("check --lang=vh", "dl"),
        ("check dem", "o.yaml"),
        ("demo.yaml --board basy", "s3"),
        ("modes 800x600@5", "6"),
        ("lint --head", ""),
    ]:
        (project.folder / "script").write_text(script)
        line = f"vgagen {typed}"
        found = {offer.removeprefix(line) for offer in offers(project.folder, line)} - {""}
        assert found == set(rest.split()), typed
