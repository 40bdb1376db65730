// The two lists: of saved work and examples, and of boards.
import { nameOf, stemOf } from "../bytes";
import { type Catalogue, starterSpec } from "../engine/program";
import type { Desk, Saving } from "../work/desk";
import { examples } from "../work/examples";
import { labels } from "../work/shelf";
import { byId, element, grouped } from "./dom";

const NEW_SPEC = "display.yaml";
const SAVING_WORDS: Record<Saving, string> = {
  untouched: "Your first change saves a copy",
  saving: "Saving…",
  saved: "Saved in this browser",
  failed: "This browser cannot save it: download the spec",
};

const option = (value: string, text: string) => element("option", { value }, text);
const when = (time: number) =>
  new Date(time).toLocaleString(undefined, { dateStyle: "short", timeStyle: "short" });

async function open(desk: Desk, choice: string): Promise<unknown> {
  const [, kind, name = ""] = /^(\w+):(.*)/.exec(choice) ?? [];
  if (kind === "example") return desk.openExample(name);
  if (kind === "kept") return desk.openKept(name);
  if (kind === "new")
    desk.openUnsaved({ path: name, text: await starterSpec(name), board: "", files: new Map() });
}

export function startWorkPicker(desk: Desk): void {
  const picker = byId<HTMLSelectElement>("open");
  const fill = async () => {
    const saved = await labels().catch(() => []);
    const { kept, example } = desk.origin;
    const current = kept ? `kept:${kept.id}` : example ? `example:${example}` : "unsaved:";
    const rows: [string, HTMLOptionElement][] = saved.map(({ id, path, savedAt }) => [
      "Your work",
      option(`kept:${id}`, `${stemOf(path)} · ${when(savedAt)}`),
    ]);
    if (!kept && !example) rows.unshift(["Not saved", option(current, stemOf(desk.work.path))]);
    rows.push(["Your work", option(`new:${NEW_SPEC}`, "New spec")]);
    for (const path of examples.keys())
      rows.push(["Examples", option(`example:${path}`, stemOf(path))]);
    picker.replaceChildren(...grouped(rows));
    picker.value = current;
  };
  desk.on(["saving"], () => {
    const { saving, kept } = desk.origin;
    Object.assign(byId("saving"), { textContent: SAVING_WORDS[saving], className: saving });
    byId("spec-name").textContent = nameOf(desk.work.path);
    byId<HTMLButtonElement>("discard").disabled = !kept;
    if (saving !== "saving") fill();
  });
  picker.onchange = () => open(desk, picker.value);
  byId("discard").onclick = async () => {
    if (confirm(`Delete '${nameOf(desk.work.path)}' and its files from this browser?`))
      await desk.discard();
  };
}

export function startBoardPicker(desk: Desk, boards: Catalogue["boards"]): void {
  const picker = byId<HTMLSelectElement>("board");
  picker.append(...grouped(boards.map(({ id, title, tool }) => [tool, option(id, title)])));
  picker.onchange = () => desk.change({ board: picker.value });
  desk.on(["opened"], () => {
    picker.value = desk.work.board;
  });
}
