"""The faults that can be planted in a file of HDL: each changes one token or statement."""

import re
from dataclasses import dataclass

VERILOG_SWAPS = {
    "&&": "||", "||": "&&", "&": "|", "|": "&", "^": "|", "+": "-", "-": "+", "==": "!=",
    "!=": "==", "<": "<=", ">": ">=", ">=": ">", ">>": "<<",
}  # fmt: skip
VHDL_SWAPS = {
    "and": "or", "or": "and", "xor": "or", "+": "-", "-": "+", "=": "/=", "/=": "=", "<": "<=",
    ">": ">=", ">=": ">",
}  # fmt: skip


def operators(swaps):
    return rf"(?<= )(?:{'|'.join(map(re.escape, swaps))})(?= )", lambda found: swaps[found[0]]


def flip(found):
    return f"{found[0][:-1]}{int(found[0][-1], 16) ^ 1:x}"


# By a file's suffix, then by the fault's kind: what to find, and what to put in its place. An
# expression is kept where it is made idle, so that lint does not miss the signals in it.
RULES = {
    ".v": {
        "operator": operators(VERILOG_SWAPS),
        "negation": (r"[!~](?=[\w(])", lambda found: ""),
        "constant": (
            r"\d+'[bdh][0-9a-fA-F]+|(?<= \()\d+(?=\),?$)|(?<=_START \+ )\d+|(?<=LEAD = )\d+",
            flip,
        ),
        "branch": (r"\bif \((.*?)\)(?= begin| [\w{][^()]* <=|$)", r"if (1'b0 && (\1))"),
        "choice": (r"(?<=[ (])[a-z_]\w*(?= \? )", r"(1'b0 && \g<0>)"),
        "statement": (r"^( +)(\w+ +<= [^;]*;)", r"\1if (1'b0) \2"),
        "reset": (r"(?<![.\w])rst\b", "(rst && 1'b0)"),
    },
    ".vhd": {
        "operator": operators(VHDL_SWAPS),
        "negation": (r"\bnot ", lambda found: ""),
        "constant": (r"(?<=')[01](?=')|(?<=\")[0-9a-fA-F]+(?=\")|(?<=[-+=<>] )\d+\b", flip),
        "branch": (r"if (?!rising_edge)(.*) then(?= +#|$)", r"if false and (\1) then"),
        "statement": (r"^( {6,})(\w+ +<= [^;]*;)", r"\1if false then \2 end if;"),
        "reset": (r"\brst\b(?! +=>)", "(rst and '0')"),
    },
    ".mem": {"constant": (r"^[0-9a-fA-F]+$", flip)},
}
# Power-up values, ports and the ranges of loops are left alone, as is the sink of unused bits.
UNTOUCHED = re.compile(
    r"^ *initial begin(?s:.*?)^ *end$|^entity (?s:.*?)^end|wire unused_bits[^;]*;|(//|--).*"
    r"|^ *(reg|input|output|parameter|initial|signal|variable|type|function|for)\b.*",
    re.M,
)
# So are a memory's words of zero: they are mostly padding, or a RAM's power-up values.
BLANK_WORD = re.compile(r"^0+$|\"0+\"|'h0+\b", re.M)


@dataclass(frozen=True)
class Fault:
    start: int
    end: int
    replacement: str

    def plant(self, text):
        before, after = text[: self.start], text[self.end :]
        return before + self.replacement + after

    def line_number(self, text):
        return text.count("\n", 0, self.start) + 1

    def line(self, text):
        """The line with the fault in it, with single spaces."""
        return " ".join(self.plant(text).splitlines()[self.line_number(text) - 1].split())


def masked(pattern, text):
    return pattern.sub(lambda found: re.sub(".", "#", found[0]), text)


def possible_faults(text, suffix, is_memory):
    code = masked(UNTOUCHED, masked(BLANK_WORD, text) if is_memory else text)
    return [
        Fault(*found.span(), change(found) if callable(change) else found.expand(change))
        for pattern, change in RULES[suffix].values()
        for found in re.finditer(pattern, code, re.M)
    ]
