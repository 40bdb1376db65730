// What passes between the page and a worker.
import type { Bytes, Files } from "../bytes";

/** What the program writes below this folder comes back. */
export const RESULTS = "/.results";

export interface Job {
  words: string[];
  files: Files;
  /** The results come back as the one file ARCHIVE. */
  zipped?: boolean;
}

export const ARCHIVE = "results.zip";

export interface Message {
  level: "error" | "warning" | "note";
  message: string;
  path?: string;
  /** Both count from 1, and are 0 or absent for a message about no line. */
  line?: number;
  column?: number;
  excerpt?: string;
}

export interface Outcome {
  ok: boolean;
  printed: string;
  messages: Message[];
  files: Map<string, Bytes>;
}

export function failure(message: string): Outcome {
  return { ok: false, printed: "", messages: [{ level: "error", message }], files: new Map() };
}
