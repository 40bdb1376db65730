"""Random expressions, each with the same in Python."""

from typing import NamedTuple

CHOICE, OR, AND, NOT, COMPARISON, BIT_OR, BIT_XOR, BIT_AND, SHIFT, SUM, PRODUCT, PREFIX = range(12)
ARITHMETIC = {"|": BIT_OR, "^": BIT_XOR, "&": BIT_AND, "+": SUM, "-": SUM, "*": PRODUCT}
LOGIC = {"or": OR, "||": OR, "and": AND, "&&": AND}
MOST_BITS = 63


class Formula(NamedTuple):
    text: str  # with only the brackets that it needs
    python: str  # with all of them
    binding: int
    bits: int  # at most, beside the sign

    def within(self, binding):
        return self.text if self.binding >= binding else f"({self.text})"


def leaf(random, widths):
    if random.random() < 0.3:
        number = random.choice([0, 1, 2, 3, 7, 8, random.getrandbits(random.choice([4, 9, 34]))])
        text = random.choice([str, hex, bin])(number)
        return Formula(text, text, PREFIX, number.bit_length())
    name = text = python = random.choice(list(widths))
    bits = widths[name]
    if random.random() < 0.3:
        low, high = sorted(random.randrange(bits) for _ in range(2))
        bits = high - low + 1
        text, python = f"{name}[{high}:{low}]", f"({name} >> {low} & {2**bits - 1})"
    if random.random() < 0.15:
        text, python = f"~{text}", f"({2**bits - 1} - {python})"
    return Formula(text, python, PREFIX, bits)


def joined(a, symbol, b, binding, python, bits):
    left = a.within(binding + (binding == COMPARISON))
    return Formula(f"{left} {symbol} {b.within(binding + 1)}", python, binding, bits)


def combined(random, a, b, c):
    kind = random.choice("aaaaaccsslpnm")
    if kind == "a":
        symbol = random.choice(list(ARITHMETIC))
        bits = a.bits + b.bits + 1 if symbol == "*" else max(a.bits, b.bits) + 1
        return joined(a, symbol, b, ARITHMETIC[symbol], f"({a.python} {symbol} {b.python})", bits)
    if kind == "c":
        symbol = random.choice(["==", "!=", "<", "<=", ">", ">="])
        return joined(a, symbol, b, COMPARISON, f"int({a.python} {symbol} {b.python})", 1)
    if kind == "s":
        symbol, places = random.choice(["<<", ">>"]), random.choice([0, 1, 2, 5, 13, 32, 70])
        python, bits = f"({a.python} {symbol} {places})", a.bits + places * (symbol == "<<")
        return Formula(f"{a.within(SHIFT)} {symbol} {places}", python, SHIFT, bits)
    if kind == "l":
        symbol = random.choice(list(LOGIC))
        word = "or" if LOGIC[symbol] == OR else "and"
        return joined(a, symbol, b, LOGIC[symbol], f"int(bool({a.python} {word} {b.python}))", 1)
    if kind == "p":
        return Formula(f"-{a.within(PREFIX)}", f"(-{a.python})", PREFIX, a.bits + 1)
    if kind == "n":
        word, binding = random.choice([("!", PREFIX), ("not ", NOT)])
        return Formula(word + a.within(binding), f"int(not {a.python})", binding, 1)
    python = f"({b.python} if {a.python} else {c.python})"
    return Formula(f"{a.within(OR)} ? {b.text} : {c.text}", python, CHOICE, max(b.bits, c.bits))


def random_formula(random, widths, depth):
    if depth == 0 or random.random() < 0.1:
        return leaf(random, widths)
    parts = [random_formula(random, widths, depth - 1) for _ in range(3)]
    while (formula := combined(random, *parts)).bits > MOST_BITS:
        pass
    return formula
