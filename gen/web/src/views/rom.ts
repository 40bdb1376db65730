// The second view: `vgagen rom`. Each field of the form is named after its flag.
import { type Bytes, nameOf, sizeText, stemOf } from "../bytes";
import { Reader } from "../editor/reader";
import { Guide } from "../editor/schema";
import { type Job, RESULTS } from "../engine/job";
import type { Catalogue } from "../engine/program";
import { Runner } from "../engine/runner";
import { exampleFiles } from "../work/examples";
import { snapshot } from "../work/intake";
import { keepRom, takeRom } from "../work/shelf";
import { LARGEST_USEFUL_FILE } from "../work/work";
import { byId, download, element, showPicture } from "./dom";
import { type Receiver, receivePicks } from "./drop";
import { showMessages } from "./messages";
import { fitToStage } from "./stage";

const FIRST_PICTURE = "pictures/landscape.png";
const SHOWN = ".shown.png";
const TYPING_PAUSE_MS = 150;

export class RomView {
  private readonly runner = new Runner();
  private readonly reader = new Reader(byId("rom-reader"));
  private readonly panel = byId("rom");
  private readonly form = byId<HTMLFormElement>("rom-form");
  private readonly image = byId<HTMLImageElement>("rom-picture");
  private name = nameOf(FIRST_PICTURE);
  private picture = exampleFiles.get(FIRST_PICTURE) ?? new Blob();
  private timer = 0;
  private runs = 0;

  constructor({ schema }: Catalogue) {
    // These flags take what an image layer's keys of the same names do.
    const guide = new Guide(schema);
    const siblings = new Map([["type", "image"]]);
    for (const select of this.form.querySelectorAll<HTMLSelectElement>("select:empty")) {
      const path = [{ key: "layers", siblings }, { siblings }, { key: select.name, siblings }];
      select.append(...[...guide.values(path).keys()].map((text) => element("option", {}, text)));
    }
    this.form.oninput = () => this.changed();
    this.form.onsubmit = (event) => event.preventDefault();
    receivePicks("rom-pick", this.receive);
    fitToStage(this.image);
  }

  readonly receive: Receiver = async ([file]) => {
    if (!file) return;
    this.picture = await snapshot(file);
    this.name = file.name;
    this.changed();
  };

  async resume(): Promise<void> {
    const kept = await takeRom().catch(() => undefined);
    if (!kept) return;
    this.name = kept.name;
    this.picture = kept.picture;
    for (const [name, value] of kept.fields)
      Object.assign(this.form.elements.namedItem(name) ?? {}, { value });
  }

  async convert(): Promise<void> {
    const run = ++this.runs;
    this.panel.ariaBusy = "true";
    byId("rom-source").textContent = `${this.name} · ${sizeText(this.picture.size)}`;
    const outcome = await this.runner.run(this.job());
    if (!outcome || run !== this.runs) return;
    const messages = outcome.messages.map((record) => ({
      ...record,
      message: record.message.replaceAll(`${RESULTS}/`, ""),
    }));
    showMessages(byId("rom-messages"), messages);
    this.panel.classList.toggle("stale", !outcome.ok);
    byId("rom-downloads").replaceChildren();
    if (outcome.ok) await this.show(outcome.files);
    this.panel.ariaBusy = String(run !== this.runs);
  }

  private fields(): [string, string][] {
    return [...new FormData(this.form)].map(([name, value]) => [name, String(value).trim()]);
  }

  private changed(): void {
    const { name, picture } = this;
    this.runs++;
    this.panel.ariaBusy = "true";
    clearTimeout(this.timer);
    this.timer = window.setTimeout(async () => {
      // Conversion needs no storage, so a browser that has none is no error here.
      if (picture.size <= LARGEST_USEFUL_FILE)
        keepRom({ name, picture, fields: this.fields() }).catch(() => {});
      await this.convert();
    }, TYPING_PAUSE_MS);
  }

  private job(): Job {
    const fields = this.fields().filter(([, value]) => value);
    const output = `${RESULTS}/${stemOf(this.name)}.${new Map(fields).get("format")}`;
    const flags = fields.map(([name, value]) => `--${name}=${value}`);
    return {
      words: ["rom", ...flags, "-o", output, "--preview", `${RESULTS}/${SHOWN}`, "--", this.name],
      files: new Map([[this.name, this.picture]]),
    };
  }

  private async show(files: Map<string, Bytes>): Promise<void> {
    const roms = [...files].filter(([name]) => name !== SHOWN);
    const buttons = roms.map(([name, data], index) => {
      const properties = { className: index ? "" : "primary", onclick: () => download(name, data) };
      return element("button", properties, `Download ${name} (${sizeText(data.length)})`);
    });
    byId("rom-downloads").replaceChildren(...buttons);
    if (roms[0]) this.reader.show(...roms[0]);
    showPicture(this.image, new Blob([files.get(SHOWN) ?? ""], { type: "image/png" }));
    // A later picture may take its place before it is decoded.
    await this.image.decode().catch(() => {});
    const { naturalWidth: width, naturalHeight: height } = this.image;
    byId("rom-size").textContent = `${width} × ${height} pixels, as the ROM holds them`;
  }
}
