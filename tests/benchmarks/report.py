"""Prints Markdown tables, and counts the targets."""


class Report:
    def __init__(self):
        self.met = self.missed = 0

    def table(self, *headings):
        self.row(*headings)
        print("|" + "---|" * len(headings))

    def row(self, *cells):
        print("| " + " | ".join(map(str, cells)) + " |", flush=True)

    def target(self, text, holds):
        """The cell for a target."""
        self.met += bool(holds)
        self.missed += not holds
        return text if holds else f"**missed:** {text}"
