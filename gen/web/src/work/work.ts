// One design as the user has it: a spec and the files around it.
import type { Files } from "../bytes";

export interface Work {
  readonly path: string;
  readonly text: string;
  /** In place of the spec's own; or empty. */
  readonly board: string;
  readonly files: Files;
}

/** Past every limit of the program's, so such a file is only there to be refused. */
export const LARGEST_USEFUL_FILE = 256 << 20;

export function filesWithSpec(work: Work): Files {
  return new Map(work.files).set(work.path, new Blob([work.text]));
}

export const isPicture = (path: string): boolean =>
  /\.(png|jpe?g|bmp|gif|tga|p[bgpn]m|x[bp]m)$/i.test(path);
export const isYaml = (path: string): boolean => /\.(ya?ml|json)$/i.test(path);
/** A board file is YAML too, but starts with its format's number. */
export const isBoardFile = (text: string): boolean => /^(\{\s*)?"?format"?\s*:/m.test(text);
