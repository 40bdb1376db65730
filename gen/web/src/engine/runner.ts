// Runs jobs in a worker, of which only the newest matters.
import { unpack } from "../bytes";
import { failure, type Job, type Outcome } from "./job";

/** An overtaken job may still finish within this time, so that a moving slider shows frames. */
const GRACE_MS = 300;
const LIMIT_SECONDS = 60;

const program = WebAssembly.compile(unpack("program"));
const workerAddress = URL.createObjectURL(
  new Blob([unpack("worker")], { type: "text/javascript" }),
);

interface Request {
  program: WebAssembly.Module;
  job: Job;
  answer(outcome: Outcome | null): void;
}

export class Runner {
  private worker: Worker | undefined;
  private running: Request | undefined;
  private waiting: Request | undefined;
  private startedAt = 0;
  private timer = 0;

  /** Null if a later job took its place. */
  async run(job: Job): Promise<Outcome | null> {
    const module = await program;
    return new Promise((answer) => {
      this.waiting?.answer(null);
      this.waiting = { program: module, job, answer };
      if (this.running) this.endAfter(this.startedAt + GRACE_MS - performance.now(), null);
      else this.startNext();
    });
  }

  private startNext(): void {
    this.running = this.waiting;
    this.waiting = undefined;
    if (!this.running) return;
    this.worker ??= new Worker(workerAddress);
    this.worker.onmessage = ({ data }: MessageEvent<Outcome>) => this.finish(data);
    this.worker.onerror = () => this.endAfter(0, failure("the generator cannot run"));
    this.worker.postMessage({ program: this.running.program, job: this.running.job });
    this.startedAt = performance.now();
    const tooLong = `this was ended after ${LIMIT_SECONDS} s; the installed program has no such limit`;
    this.endAfter(LIMIT_SECONDS * 1000, failure(tooLong));
  }

  private endAfter(delay: number, outcome: Outcome | null): void {
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => {
      this.worker?.terminate();
      this.worker = undefined;
      this.finish(outcome);
    }, delay);
  }

  private finish(outcome: Outcome | null): void {
    clearTimeout(this.timer);
    this.running?.answer(outcome);
    this.startNext();
  }
}
