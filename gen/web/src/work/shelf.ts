// Work that is kept in the browser. Files have a record of their own, which typing leaves alone.
import { createStore, delMany, entries, get, set, setMany, type UseStore } from "idb-keyval";
import type { Files } from "../bytes";
import { LARGEST_USEFUL_FILE, type Work } from "./work";

export interface Label {
  id: string;
  path: string;
  savedAt: number;
}

/** Work as this tab last read or wrote it. */
export interface Kept extends Label {
  work: Work;
}

type SpecRecord = Label & Omit<Work, "files">;

let opened: UseStore | undefined;
/** Opened at its first use, so that a browser's refusal fails that call and not the whole page. */
const store: UseStore = async (mode, use) => {
  opened ??= createStore("vgagen", "work");
  return opened(mode, use);
};

const newId = (): string => crypto.getRandomValues(new Uint32Array(2)).join("-");

/** The newest first. */
export async function labels(): Promise<Label[]> {
  return (await entries<string, SpecRecord>(store))
    .filter(([key]) => key.startsWith("spec:"))
    .map(([, record]) => record)
    .sort((a, b) => b.savedAt - a.savedAt);
}

export async function take(id: string): Promise<Kept | undefined> {
  const record = await get<SpecRecord>(`spec:${id}`, store);
  if (!record) return undefined;
  const { path, text, board, savedAt } = record;
  const files = (await get<Files>(`files:${id}`, store)) ?? new Map();
  return { id, path, savedAt, work: { path, text, board, files } };
}

/** Replaces `before`, unless another tab has changed that meanwhile: then both are kept. */
export async function keep(work: Work, before: Kept | undefined): Promise<Kept> {
  const stored = before && (await get<SpecRecord>(`spec:${before.id}`, store));
  const replaced = stored?.savedAt === before?.savedAt ? before : undefined;
  const label = { id: replaced?.id ?? newId(), path: work.path, savedAt: Date.now() };
  const records: [string, SpecRecord | Files][] = [
    [`spec:${label.id}`, { ...label, text: work.text, board: work.board }],
  ];
  if (work.files !== replaced?.work.files) {
    const useful = [...work.files].filter(([, file]) => file.size <= LARGEST_USEFUL_FILE);
    records.push([`files:${label.id}`, new Map(useful)]);
  }
  await setMany(records, store);
  return { ...label, work };
}

export const discard = (id: string): Promise<void> => delMany([`spec:${id}`, `files:${id}`], store);

/** The picture and the form of the ROM view. */
export interface RomWork {
  name: string;
  picture: Blob;
  fields: [string, string][];
}

export const takeRom = (): Promise<RomWork | undefined> => get("rom", store);
export const keepRom = (rom: RomWork): Promise<void> => set("rom", rom, store);
