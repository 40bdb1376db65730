// The program's commands as the page uses them, and the shapes of what they print.
import { type Files, textOf } from "../bytes";
import type { Schema } from "../editor/schema";
import { filesWithSpec, type Work } from "../work/work";
import { type Job, type Outcome, RESULTS } from "./job";
import { Runner } from "./runner";

export interface Control {
  name: string;
  kind: "button" | "switch" | "port" | "register" | "inner";
  width: number;
  most: number;
  value: number;
}

export interface Report {
  name: string;
  memories: { name: string; kind: string; words: number; bits: number }[];
  board?: {
    title: string;
    part: string;
    ram_block: string;
    ram_blocks: number;
    ram_blocks_available: number;
  };
}

/** From program/view.c. */
export interface View {
  summary: string;
  width: number;
  height: number;
  report: Report;
  controls: Control[];
  sources: string[];
}

export interface Catalogue {
  schema: Schema;
  boards: { id: string; title: string; tool: string }[];
}

export const FRAME = "frame";

function specJob(command: string, work: Work, flags: string[]): Job {
  const board = work.board ? ["--board", work.board] : [];
  return { words: [command, ...board, ...flags, "--", work.path], files: filesWithSpec(work) };
}

export function viewJob(work: Work, inputs: ReadonlyMap<string, number>): Job {
  const settings = [...inputs].map(([name, value]) => `--input=${name}=${value}`);
  return specJob("view", work, ["-o", `${RESULTS}/${FRAME}`, ...settings]);
}

export const generateJob = (work: Work, flags: string[]): Job =>
  specJob("", work, ["-o", RESULTS, ...flags]);

const errands = new Runner();
let lastErrand: Promise<unknown> = Promise.resolve();

/** These take turns, so that none overtakes another. */
export function errand(job: Job): Promise<Outcome> {
  const outcome = lastErrand.then(() => errands.run(job) as Promise<Outcome>);
  lastErrand = outcome.catch(() => {});
  return outcome;
}

/** Throws the program's first error. */
export async function succeed(job: Job): Promise<Outcome> {
  const outcome = await errand(job);
  if (outcome.ok) return outcome;
  throw new Error(outcome.messages.find(({ level }) => level === "error")?.message);
}

const ask = (words: string[], files: Files = new Map()) => succeed({ words, files });

export async function readCatalogue(): Promise<Catalogue> {
  return {
    schema: JSON.parse((await ask(["schema"])).printed),
    boards: JSON.parse((await ask(["boards", "--json"])).printed),
  };
}

export async function starterSpec(name: string): Promise<string> {
  const { files } = await ask(["init", `${RESULTS}/${name}`]);
  return textOf(files.get(name) ?? new Uint8Array());
}

export async function specText(path: string, file: Blob): Promise<string> {
  return (await ask(["text", "--", path], new Map([[path, file]]))).printed;
}

/** The files that a correct spec reads. */
export async function sourcesOf(work: Work): Promise<string[]> {
  const view: View = JSON.parse((await succeed(specJob("view", work, []))).printed);
  return view.sources;
}
