// The design's frame, redrawn after each change, with its controls and memory use.
import type { Message } from "../engine/job";
import { FRAME, type View, viewJob } from "../engine/program";
import { Runner } from "../engine/runner";
import type { Desk } from "../work/desk";
import { Controls } from "./controls";
import { byId } from "./dom";
import { showMemory } from "./memory";

const TYPING_PAUSE_MS = 120;

export class Preview {
  /** The last that could be drawn. */
  view: View | undefined;
  private readonly runner = new Runner();
  private readonly controls = new Controls(() => this.draw());
  private readonly panel = byId("preview");
  private readonly canvas = byId<HTMLCanvasElement>("frame");
  private timer = 0;
  private runs = 0;

  constructor(
    private readonly desk: Desk,
    private readonly onMessages: (messages: Message[]) => void,
  ) {
    desk.on(["opened"], () => {
      this.view = undefined;
      this.panel.classList.add("empty");
      this.controls.reset();
      this.draw();
    });
    desk.on(["changed"], () => {
      this.panel.ariaBusy = "true";
      clearTimeout(this.timer);
      this.timer = window.setTimeout(() => this.draw(), TYPING_PAUSE_MS);
    });
  }

  private async draw(): Promise<void> {
    clearTimeout(this.timer);
    this.panel.ariaBusy = "true";
    const { work } = this.desk;
    const run = ++this.runs;
    const outcome = await this.runner.run(viewJob(work, this.controls.settings));
    if (!outcome || work !== this.desk.work) return;
    const frame = outcome.files.get(FRAME);
    this.panel.classList.toggle("stale", !frame);
    if (frame) this.show(JSON.parse(outcome.printed), new Uint8ClampedArray(frame.buffer));
    this.onMessages(outcome.messages);
    this.panel.ariaBusy = String(run !== this.runs);
  }

  private show(view: View, pixels: Uint8ClampedArray<ArrayBuffer>): void {
    const { width, height } = view;
    this.view = view;
    this.panel.classList.remove("empty");
    Object.assign(this.canvas, { width, height });
    this.canvas.getContext("2d")?.putImageData(new ImageData(pixels, width, height), 0, 0);
    byId("summary").textContent = view.summary;
    this.controls.show(view.controls);
    showMemory(view.report);
  }
}
