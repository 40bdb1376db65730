// A spec with its files, as a ZIP.
import { unzipSync, zipSync } from "fflate";
import { type Bytes, bytesOf, plainPath, sizeText } from "../bytes";
import { filesWithSpec, LARGEST_USEFUL_FILE, type Work } from "./work";

/** The spec comes first, so that it is the one to open again. Nothing is compressed: that would hold
 * up the page, and pictures and fonts hardly shrink. */
export async function archiveOf(work: Work): Promise<Bytes> {
  const entries = new Map<string, Uint8Array>([[work.path, new Uint8Array()]]);
  for (const [path, file] of filesWithSpec(work))
    if (file.size <= LARGEST_USEFUL_FILE) entries.set(path, await bytesOf(file));
  return zipSync(Object.fromEntries(entries), { level: 0 });
}

export async function filesOfArchive(archive: File): Promise<[string, Blob][]> {
  let total = 0;
  const count = (size: number) => {
    total += size;
    if (total > LARGEST_USEFUL_FILE)
      throw new Error(`it holds more than ${sizeText(LARGEST_USEFUL_FILE)}`);
  };
  try {
    count(archive.size);
    total = 0;
    const entries = unzipSync(await bytesOf(archive), {
      filter: ({ name, originalSize }) => {
        count(originalSize);
        return !name.endsWith("/") && !name.startsWith("__MACOSX/");
      },
    });
    return Object.entries(entries).map(([path, data]) => [plainPath(path), new Blob([data])]);
  } catch (error) {
    throw new Error(`cannot unpack '${archive.name}': ${(error as Error).message}`);
  }
}
