// The design's memories, and how much of the board's RAM they take.
import type { Report } from "../engine/program";
import { byId, element } from "./dom";

const PLACES: Record<string, string> = { block: "block RAM", lut: "logic", sram: "SRAM" };

const count = (amount: number): string => amount.toLocaleString("en");

export function showMemory({ board, memories }: Report): void {
  const meter = byId<HTMLMeterElement>("ram-meter");
  meter.hidden = !board;
  if (board) {
    const { ram_blocks: used, ram_blocks_available: available } = board;
    meter.value = used / Math.max(available, 1);
    byId("ram-use").textContent =
      `${used} of ${available} ${board.ram_block} blocks on the ${board.title}`;
  } else {
    const bits = memories.reduce((sum, { words, bits }) => sum + words * bits, 0);
    byId("ram-use").textContent = bits
      ? `${count(bits)} bits. Pick a board to see how much of its RAM that takes.`
      : "This design needs none.";
  }
  const rows = memories.map(({ name, kind, words, bits }) => {
    const cells = [name, PLACES[kind] ?? kind, `${count(words)} × ${bits}`];
    cells.push(`${count(words * bits)} bits`);
    return element("tr", {}, ...cells.map((cell) => element("td", {}, cell)));
  });
  byId("memories").replaceChildren(...rows);
}
