"""Outside gen/os/, the program is ISO C11 and three libraries. The Makefile does the other half,
by compiling it with no POSIX in the standard headers."""

import re

from support.tools import ROOT, tool

# All but signal.h, threads.h and locale.h, which differ too much between systems.
ISO_C = """assert ctype errno float inttypes limits math setjmp stdalign stdarg stdbool stddef
    stdint stdio stdlib stdnoreturn string time""".split()
ALLOWED = re.compile(rf"({'|'.join(ISO_C)}|yaml|stb/\w+|SDL2/SDL)\.h")
# These are ISO C, but on Windows they take other paths, or mean something else.
SYSTEM_CALLS = re.compile(r"(?<![\w.>])(fopen|freopen|remove|rename|tmpfile|getenv|system)\(")


def found_in_portable_sources(pattern):
    paths = sorted(path.relative_to(ROOT) for path in ROOT.glob("gen/**/*.[ch]"))
    return [
        (str(path), found)
        for path in paths
        if path.parts[1] != "tools" and not (path.parts[1] == "os" and len(path.parts) > 3)
        for found in re.findall(pattern, (ROOT / path).read_text())
    ]


def test_only_portable_headers_are_included():
    included = found_in_portable_sources(r"#\s*include\s*<(.*)>")
    assert included
    assert [item for item in included if not ALLOWED.fullmatch(item[1])] == []


def test_no_header_of_one_system_is_included():
    assert found_in_portable_sources(r'#\s*include\s*"os/\w+/.*"') == []


def test_the_serial_line_compiles_for_other_systems_than_linux(tmp_path):
    flags = "-std=c11 -D_DEFAULT_SOURCE -U__linux__ -Igen -Wall -Wextra -Wconversion -Werror -c"
    tool(ROOT, "gcc", *flags.split(), "gen/os/posix/serial_line.c", "-o", tmp_path / "line.o")


def test_files_and_environment_are_reached_through_os():
    assert found_in_portable_sources(SYSTEM_CALLS) == []
