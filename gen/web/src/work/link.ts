// A spec in the fragment of an address, which a browser sends to no server.
import { deflateSync, inflateSync, strToU8 } from "fflate";
import { bytesOf, fromBase64, plainPath, textOf, toBase64Url } from "../bytes";
import { exampleBytes, pickExampleFiles } from "./examples";
import type { Work } from "./work";

const PREFIX = "#spec=";
const LARGEST_UNPACKED = 8 << 20;

interface Carried {
  path: string;
  text: string;
  board: string;
  /** Files of the examples, which every copy of the page has. */
  stock: string[];
}

async function isStock(path: string, file: Blob): Promise<boolean> {
  const stock = exampleBytes.get(path);
  return stock?.length === file.size && (await bytesOf(file)).every((byte, i) => byte === stock[i]);
}

export async function linkTo(work: Work): Promise<{ address: string; leftOut: string[] }> {
  const stock: string[] = [];
  const leftOut: string[] = [];
  for (const [path, file] of work.files) ((await isStock(path, file)) ? stock : leftOut).push(path);
  const carried: Carried = { path: work.path, text: work.text, board: work.board, stock };
  const packed = toBase64Url(deflateSync(strToU8(JSON.stringify(carried)), { level: 9 }));
  return { address: location.href.split("#")[0] + PREFIX + packed, leftOut };
}

export function linkedWork(fragment: string): Work | undefined {
  if (!fragment.startsWith(PREFIX)) return undefined;
  try {
    const out = new Uint8Array(LARGEST_UNPACKED);
    const json = textOf(inflateSync(fromBase64(fragment.slice(PREFIX.length)), { out }));
    const { path, text, board, stock }: Carried = JSON.parse(json);
    if (typeof text !== "string" || typeof board !== "string") throw new TypeError();
    return { path: plainPath(path) || "display.yaml", text, board, files: pickExampleFiles(stock) };
  } catch {
    throw new Error("This link is damaged or cut short, so its spec cannot be read.");
  }
}
