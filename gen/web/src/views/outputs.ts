// The generated files: to read, and to download.
import { type Bytes, folderOf, nameOf, sizeText, stemOf } from "../bytes";
import { Reader } from "../editor/reader";
import { ARCHIVE } from "../engine/job";
import { generateJob, succeed } from "../engine/program";
import { Runner } from "../engine/runner";
import type { Desk } from "../work/desk";
import { byId, download, element, grouped, showPicture } from "./dom";
import { showMessages } from "./messages";
import { notify } from "./notice";

const TYPING_PAUSE_MS = 300;
const EXTENSIONS = { verilog: ".v", vhdl: ".vhd" };
type Language = keyof typeof EXTENSIONS;

const languageOf = (path: string): Language | undefined =>
  (Object.keys(EXTENSIONS) as Language[]).find(
    (language) => path.startsWith(`${language}/`) || path.endsWith(EXTENSIONS[language]),
  );

export class Outputs {
  private readonly runner = new Runner();
  private readonly reader = new Reader(byId("reader"));
  private readonly panel = byId("outputs");
  private readonly list = byId<HTMLSelectElement>("output-list");
  private readonly form = byId<HTMLFormElement>("output-options");
  private files = new Map<string, Bytes>();
  private top = "";
  private timer = 0;

  constructor(private readonly desk: Desk) {
    desk.on(["opened", "changed"], () => {
      this.panel.ariaBusy = "true";
      clearTimeout(this.timer);
      this.timer = window.setTimeout(() => this.refresh(), TYPING_PAUSE_MS);
    });
    this.form.onchange = ({ target }) =>
      (target as HTMLInputElement).name === "language" ? this.showList() : this.refresh();
    this.list.onchange = () => this.showFile();
    byId("download-file").onclick = () =>
      download(nameOf(this.list.value), this.files.get(this.list.value) ?? "");
    byId("download-all").onclick = () => this.downloadAll();
  }

  /** Only while they are in sight. */
  async refresh(): Promise<void> {
    const { work } = this.desk;
    if (this.panel.hidden) return;
    this.panel.ariaBusy = "true";
    const outcome = await this.runner.run(generateJob(work, this.flags()));
    if (!outcome || work !== this.desk.work) return;
    this.panel.classList.toggle("stale", !outcome.ok);
    const errors = outcome.messages.filter(({ level }) => level === "error");
    showMessages(byId("output-messages"), errors.slice(0, 1));
    if (outcome.ok) {
      this.files = outcome.files;
      this.top = outcome.printed.slice(0, outcome.printed.indexOf(":"));
      this.showList();
    }
    this.panel.ariaBusy = "false";
  }

  private flags(): string[] {
    return new FormData(this.form).getAll("flag").map(String);
  }

  /** One language at a time, staying with the same module where there is one. */
  private showList(): void {
    const wanted = new FormData(this.form).get("language") as Language;
    const isThere = this.files.has(`${wanted}/files.f`);
    const rank = (path: string) => (/^(verilog|vhdl)\//.test(path) ? 0 : folderOf(path) ? 1 : 2);
    const paths = [...this.files.keys()]
      .filter((path) => !path.startsWith("."))
      .filter((path) => !isThere || (languageOf(path) ?? wanted) === wanted)
      .sort((a, b) => rank(a) - rank(b) || (a < b ? -1 : 1));
    const before = this.list.value;
    const hdl = paths.filter((path) => /\.(v|vhd)$/.test(path));
    const chosen =
      paths.find((path) => path === before) ??
      hdl.find((path) => stemOf(path) === stemOf(before)) ??
      hdl.find((path) => stemOf(path) === this.top) ??
      paths[0];
    const option = (value: string) => element("option", { value }, value);
    this.list.replaceChildren(
      ...grouped(paths.map((path) => [folderOf(path) || "./", option(path)])),
    );
    this.list.value = chosen ?? "";
    this.showFile();
  }

  private showFile(): void {
    const path = this.list.value;
    const data = this.files.get(path);
    if (!data) return;
    const isPicture = path.endsWith(".png");
    byId("output-size").textContent = sizeText(data.length);
    byId("reader").hidden = isPicture;
    byId("output-picture").hidden = !isPicture;
    if (isPicture) showPicture(byId("output-picture"), new Blob([data], { type: "image/png" }));
    else this.reader.show(path, data);
  }

  private async downloadAll(): Promise<void> {
    const { work } = this.desk;
    const button = byId("download-all");
    if (button.ariaBusy === "true") return;
    button.ariaBusy = "true";
    try {
      const { files } = await succeed({ ...generateJob(work, this.flags()), zipped: true });
      download(`${stemOf(work.path)}.zip`, files.get(ARCHIVE) ?? "");
      notify("Help says how to build this design. To change it later, download the spec too.");
    } finally {
      button.ariaBusy = "false";
    }
  }
}
