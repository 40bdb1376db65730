// The first view: a spec on one side, and what it makes on the other.
import { yamlLanguage } from "@codemirror/lang-yaml";
import { nameOf, relativePath } from "../bytes";
import { specCompletion } from "../editor/completion";
import { specHelp } from "../editor/help";
import { Guide } from "../editor/schema";
import { SpecEditor } from "../editor/spec_editor";
import type { Message } from "../engine/job";
import type { Catalogue } from "../engine/program";
import { Desk } from "../work/desk";
import { takeIn } from "../work/intake";
import { isPicture } from "../work/work";
import { startAttachments } from "./attachments";
import { byId } from "./dom";
import { type Receiver, receivePicks } from "./drop";
import { showMessages } from "./messages";
import { dismissError, notify } from "./notice";
import { Outputs } from "./outputs";
import { startBoardPicker, startWorkPicker } from "./pickers";
import { Preview } from "./preview";
import { openLink, startSharing } from "./sharing";
import { fitToStage } from "./stage";
import { startTabs } from "./tabs";

function valuesFor(key: string, { boards }: Catalogue, desk: Desk, preview: Preview) {
  const { path, files } = desk.work;
  if (key === "board") return boards.map(({ id }) => id);
  if (key === "when" || key === "unless") return preview.view?.controls.map(({ name }) => name);
  const paths = [...files.keys()].map((file) => relativePath(path, file));
  if (key === "font") return ["8x16", ...paths.filter((file) => !isPicture(file))];
  if (/^(files?|data|map|tiles|verilog|vhdl)$/.test(key)) return paths;
}

/** Returns what takes dropped files. */
export async function startDesignView(catalogue: Catalogue): Promise<Receiver> {
  const desk = new Desk(({ path }) =>
    confirm(`This browser could not save '${nameOf(path)}'. Lose your changes to it?`),
  );
  window.addEventListener("beforeunload", (event) => {
    if (desk.origin.saving === "failed") event.preventDefault();
  });
  const guide = new Guide(catalogue.schema);
  const autocomplete = specCompletion(
    guide,
    (key) => valuesFor(key, catalogue, desk, preview) ?? [],
  );
  const editor = new SpecEditor(
    byId("editor"),
    [yamlLanguage.data.of({ autocomplete }), specHelp(guide, byId("help"))],
    (text) => desk.change({ text }),
  );
  desk.on(["opened"], () => editor.open(desk.work.text));

  desk.on(["changed"], dismissError);
  byId("open").addEventListener("change", dismissError);

  const isInSpec = ({ path, line }: Message) => path === desk.work.path && Boolean(line);
  const preview = new Preview(desk, (messages) => {
    editor.mark(messages.filter((message) => isInSpec(message) && message.level !== "note"));
    showMessages(byId("messages"), messages, (message) =>
      isInSpec(message) ? () => editor.goTo(message) : undefined,
    );
  });
  const outputs = new Outputs(desk);
  const receive: Receiver = async (files) => {
    const added = await takeIn(desk, files);
    const names = added.map((path) => relativePath(desk.work.path, path));
    if (names.length) notify(`Added ${names.join(", ")}.`);
  };

  fitToStage(byId<HTMLCanvasElement>("frame"));
  startWorkPicker(desk);
  startBoardPicker(desk, catalogue.boards);
  startAttachments(desk, editor);
  startSharing(desk);
  receivePicks("add-files", receive);
  if (!openLink(desk)) await desk.resume();
  startTabs(byId("result-tabs"), () => outputs.refresh());
  return receive;
}
