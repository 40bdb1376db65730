// The work that is open. Whatever is opened becomes a new item on the shelf at its first change, so
// opening never replaces anything. The tab's history entry says what a reload opens.
import { examples, FIRST_EXAMPLE, openExample } from "./examples";
import { linkedWork } from "./link";
import { discard, type Kept, keep, labels, take } from "./shelf";
import type { Work } from "./work";

export type Saving = "untouched" | "saving" | "saved" | "failed";

interface Sheet {
  work: Work;
  saving: Saving;
  kept?: Kept;
  example?: string;
}

type Happening = "opened" | "changed" | "saving";

export class Desk {
  private sheet: Sheet = {
    work: { path: "display.yaml", text: "", board: "", files: new Map() },
    saving: "untouched",
  };
  private readonly events = new EventTarget();
  private saves: Promise<void> = Promise.resolve();

  /** `mayLose` is asked before work that could not be saved gives way to other work. */
  constructor(private readonly mayLose: (work: Work) => boolean) {}

  get work(): Work {
    return this.sheet.work;
  }

  get origin(): Readonly<Omit<Sheet, "work">> {
    return this.sheet;
  }

  on(happenings: Happening[], listener: () => void): void {
    for (const happening of happenings) this.events.addEventListener(happening, listener);
  }

  change(change: Partial<Work>): void {
    const sheet = this.sheet;
    sheet.work = { ...sheet.work, ...change };
    sheet.saving = "saving";
    this.saves = this.saves.then(() => this.save(sheet));
    this.tell("changed");
    this.tell("saving");
  }

  openUnsaved(work: Work): void {
    this.open({ work, saving: "untouched" });
  }

  async openExample(path: string): Promise<void> {
    this.open({ work: await openExample(path), saving: "untouched", example: path });
    this.remember();
  }

  async openKept(id: string): Promise<boolean> {
    await this.saves;
    const kept = await take(id).catch(() => undefined);
    if (!kept) return false;
    this.open({ work: kept.work, saving: "saved", kept });
    this.remember();
    return true;
  }

  /** False if the address carries no spec. Throws if it carries a broken one. */
  openLink(): boolean {
    const work = linkedWork(location.hash);
    if (work) this.openUnsaved(work);
    return work !== undefined;
  }

  /** What this tab had, or else the newest work, or else an example. */
  async resume(): Promise<void> {
    const { id, example } = history.state ?? {};
    if (examples.has(example)) return this.openExample(example);
    if (id && (await this.openKept(id))) return;
    const [newest] = await labels().catch(() => []);
    if (!newest || !(await this.openKept(newest.id))) await this.openExample(FIRST_EXAMPLE);
  }

  async discard(): Promise<void> {
    const sheet = this.sheet;
    await this.saves;
    if (sheet.kept) await discard(sheet.kept.id);
    sheet.saving = "untouched";
    await this.resume();
  }

  private open(sheet: Sheet): void {
    if (this.sheet.saving === "failed" && !this.mayLose(this.work)) {
      this.tell("saving");
      throw new Error("Nothing was opened. Download the spec to keep it.");
    }
    this.sheet = sheet;
    this.tell("opened");
    this.tell("saving");
  }

  private async save(sheet: Sheet): Promise<void> {
    const { work, kept } = sheet;
    if (kept?.work === work) return;
    try {
      sheet.kept = await keep(work, kept);
      sheet.example = undefined;
      sheet.saving = sheet.work === work ? "saved" : "saving";
    } catch {
      sheet.saving = "failed";
    }
    if (sheet !== this.sheet) return;
    if (sheet.kept?.id !== kept?.id) this.remember();
    this.tell("saving");
  }

  private remember(): void {
    const { kept, example } = this.sheet;
    history.replaceState({ id: kept?.id, example }, "", location.href.split("#")[0]);
  }

  private tell(happening: Happening): void {
    this.events.dispatchEvent(new Event(happening));
  }
}
