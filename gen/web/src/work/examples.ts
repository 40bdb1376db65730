// The folder specs/, as it was when the page was built.
import { unzipSync } from "fflate";
import { stemOf, textOf, unpack } from "../bytes";
import { sourcesOf } from "../engine/program";
import { isBoardFile, isYaml, type Work } from "./work";

/** Picking a board is the first thing that a newcomer does, so this one fits them all. */
export const FIRST_EXAMPLE = "any_board.yaml";

const entries = Object.entries(unzipSync(unpack("examples")));

export const exampleBytes = new Map(entries);
export const exampleFiles = new Map(entries.map(([path, data]) => [path, new Blob([data])]));

/** The text of each, by its path. */
export const examples = new Map(
  entries
    .filter(([path]) => isYaml(path))
    .map(([path, data]) => [path, textOf(data)] as const)
    .filter(([, text]) => !isBoardFile(text))
    .sort(([a], [b]) => stemOf(a).localeCompare(stemOf(b))),
);

export function pickExampleFiles(paths: string[]): Map<string, Blob> {
  return new Map([...exampleFiles].filter(([path]) => paths.includes(path)));
}

export async function openExample(path: string): Promise<Work> {
  const work = { path, text: examples.get(path) ?? "", board: "", files: exampleFiles };
  return { ...work, files: pickExampleFiles(await sourcesOf(work)) };
}
