// Runs the program once for each job, in a fresh instance.
import {
  ConsoleStdout,
  File,
  type Inode,
  OpenFile,
  PreopenDirectory,
  WASI,
} from "@bjorn3/browser_wasi_shim";
import { zipSync } from "fflate";
import { filesOf, treeOf } from "./file_tree";
import { ARCHIVE, failure, type Job, type Message, type Outcome, RESULTS } from "./job";

class Printed extends ConsoleStdout {
  text = "";

  constructor() {
    const decoder = new TextDecoder();
    super((bytes) => {
      this.text += decoder.decode(bytes, { stream: true });
    });
  }
}

/** Between the records stands what the program says as it dies, such as "out of memory". */
function messagesOf(errors: string): Message[] {
  return errors.split("\x1e").flatMap((part, index): Message[] => {
    if (index % 2) return [JSON.parse(part)];
    const message = part.trim().replace(/^vgagen: (error: )?/, "");
    return message ? [{ level: "error", message }] : [];
  });
}

/** The shim's own counts characters, which is too few bytes for a name in another script. */
function countArgumentBytes(wasi: WASI): void {
  wasi.wasiImport.args_sizes_get = (count: number, size: number) => {
    const memory = new DataView(wasi.inst.exports.memory.buffer);
    memory.setUint32(count, wasi.args.length, true);
    memory.setUint32(size, new TextEncoder().encode(wasi.args.join(" ")).length + 1, true);
    return 0;
  };
}

async function run(program: WebAssembly.Module, job: Job): Promise<Outcome> {
  const [printed, errors, results] = [new Printed(), new Printed(), new Map<string, Inode>()];
  const descriptors = [
    new OpenFile(new File([])),
    printed,
    errors,
    new PreopenDirectory("/", treeOf(job.files)),
    new PreopenDirectory(RESULTS, results),
  ];
  const wasi = new WASI(["vgagen", ...job.words], [], descriptors, { debug: false });
  countArgumentBytes(wasi);
  const instance = await WebAssembly.instantiate(program, {
    wasi_snapshot_preview1: wasi.wasiImport,
  });
  let ok = false;
  try {
    ok = wasi.start(instance as Parameters<WASI["start"]>[0]) === 0;
  } catch (error) {
    errors.text += `the generator stopped: ${error}`;
  }
  const files = new Map(
    job.zipped ? [[ARCHIVE, zipSync(Object.fromEntries(filesOf(results)))]] : filesOf(results),
  );
  return { ok, printed: printed.text, messages: messagesOf(errors.text), files };
}

self.onmessage = async ({ data }: MessageEvent<{ program: WebAssembly.Module; job: Job }>) => {
  const outcome = await run(data.program, data.job).catch((error) =>
    failure(`the generator cannot run: ${error}`),
  );
  self.postMessage(outcome, { transfer: [...outcome.files.values()].map((file) => file.buffer) });
};
