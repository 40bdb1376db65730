// Files that the user drops or picks: a spec among them opens, and the others join the work.
import { folderOf, nameOf, plainPath, stemOf } from "../bytes";
import { specText } from "../engine/program";
import { filesOfArchive } from "./archive";
import type { Desk } from "./desk";
import { isBoardFile, isYaml, LARGEST_USEFUL_FILE, type Work } from "./work";

/** Marks a folder that the program wrote. */
const MANIFEST = ".vgagen-manifest";

/** A copy, since a browser cannot read a picked file again once it changes on disk. */
export async function snapshot(file: File): Promise<Blob> {
  if (file.size > LARGEST_USEFUL_FILE) return file;
  try {
    return new Blob([await file.arrayBuffer()]);
  } catch {
    throw new Error(`cannot read '${file.name}'; if it is a folder, drop its files or a ZIP of it`);
  }
}

const withoutComments = (spec: string): string => spec.replace(/(^|\s)#.*/g, "");

/** A browser gives a file no folder, so it goes where the spec looks for that name. */
function placeInSpec(name: string, work: Work): string | undefined {
  const literal = name.replace(/[.*+?^${}()|[\]\\]/g, "\\$&");
  const mention = new RegExp(`(?:"([^"\\n]*/)|["'\\s[,]([^\\s"'[,]*[/\\\\])?)${literal}(?![\\w.])`);
  const found = mention.exec(withoutComments(work.text));
  return found ? plainPath(folderOf(work.path) + (found[1] ?? found[2] ?? "") + name) : undefined;
}

function placeFor(name: string, work: Work): string {
  const namesake = [...work.files.keys()].find((path) => nameOf(path) === name);
  return placeInSpec(name, work) ?? namesake ?? folderOf(work.path) + name;
}

/** Deep enough in folders for every `../` of the spec. */
function withRoomAbove(path: string, text: string): string {
  const climbs = withoutComments(text).match(/(\.\.[/\\]){1,16}/g) ?? [];
  const depth = climbs.reduce((most, climb) => Math.max(most, climb.length / "../".length), 0);
  return folderOf(path) ? path : `${stemOf(path)}/`.repeat(depth) + path;
}

async function findSpec(files: [string, Blob][]): Promise<Work | undefined> {
  const manifests = files.map(([path]) => path).filter((path) => nameOf(path) === MANIFEST);
  const reports = manifests.map((path) => `${folderOf(path)}report.json`);
  for (const [path, file] of files.filter(([path]) => isYaml(path) && !reports.includes(path))) {
    const text = await specText(path, file);
    if (!isBoardFile(text))
      return { path: withRoomAbove(path, text), text, board: "", files: new Map() };
  }
  if (manifests.length)
    throw new Error("This is a generated design, with no spec. Drop what Download spec gives.");
  return undefined;
}

/** Returns the paths of the files that joined the open work. */
export async function takeIn(desk: Desk, picked: File[]): Promise<string[]> {
  const loose: [string, Blob][] = [];
  const unpacked: [string, Blob][] = [];
  for (const file of picked) {
    if (/\.zip$/i.test(file.name)) unpacked.push(...(await filesOfArchive(file)));
    else loose.push([file.name, await snapshot(file)]);
  }
  const spec = await findSpec([...unpacked, ...loose]);
  const work = spec ?? desk.work;
  // A spec may be dropped after the files that it names.
  const earlier = [...(spec ? desk.work.files : [])]
    .map(([path, file]) => [nameOf(path), file] as const)
    .filter(([name]) => placeInSpec(name, work));
  const placed = ([name, file]: readonly [string, Blob]) => [placeFor(name, work), file] as const;
  const added = new Map([
    ...earlier.map(placed),
    ...unpacked.map(([path, file]) => [spec ? path : folderOf(work.path) + path, file] as const),
    ...loose.map(placed),
  ]);
  added.delete(work.path);
  if (spec) desk.openUnsaved(spec);
  desk.change({ files: new Map([...work.files, ...added]) });
  return spec ? [] : [...added.keys()];
}
